/** Extensions of the Generic Editor. */
@NullMarked
package org.netlife.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
