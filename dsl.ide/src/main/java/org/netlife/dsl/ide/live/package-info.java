/** Keeps an open model checked and solved while it is edited. */
@NullMarked
package org.netlife.dsl.ide.live;

import org.jspecify.annotations.NullMarked;
