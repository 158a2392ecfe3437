/** The Network view. */
@NullMarked
package org.netlife.dsl.ui.view;

import org.jspecify.annotations.NullMarked;
