/** The one seam to linear programming engines. */
@NullMarked
package org.netlife.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
