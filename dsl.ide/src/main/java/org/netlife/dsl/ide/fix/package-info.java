/** Quick fixes for diagnostics. */
@NullMarked
package org.netlife.dsl.ide.fix;

import org.jspecify.annotations.NullMarked;
