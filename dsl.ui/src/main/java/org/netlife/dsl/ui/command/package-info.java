/** The commands of the Model menu. */
@NullMarked
package org.netlife.dsl.ui.command;

import org.jspecify.annotations.NullMarked;
