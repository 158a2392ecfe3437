/** The links of a network by node index, and searches over them. */
@NullMarked
package org.netlife.solver.internal.graph;

import org.jspecify.annotations.NullMarked;
