/** The manual, in a view that needs no browser. */
@NullMarked
package org.netlife.dsl.ui.help;

import org.jspecify.annotations.NullMarked;
