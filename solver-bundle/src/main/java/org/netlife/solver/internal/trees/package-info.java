/** Methods that work on whole routes: tree sessions, and limits on the number of routes. */
@NullMarked
package org.netlife.solver.internal.trees;

import org.jspecify.annotations.NullMarked;
