/** The goals under which flows differ: fair lifetimes, fair rates and the total rate. */
@NullMarked
package org.netlife.solver.internal.fair;

import org.jspecify.annotations.NullMarked;
