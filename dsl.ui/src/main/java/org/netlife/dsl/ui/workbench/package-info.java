/** The wizard, the perspective and the start of the Netlife workbench. */
@NullMarked
package org.netlife.dsl.ui.workbench;

import org.jspecify.annotations.NullMarked;
