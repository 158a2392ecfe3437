/**
 * The solver's API: build a {@link org.netlife.solver.Problem}, hand it to a {@link
 * org.netlife.solver.Solver}, read the {@link org.netlife.solver.Result}.
 *
 * <p>Numbers are in joules, seconds, bits and metres, or in any other consistent set of units.
 * Inputs are immutable and refuse bad values with {@link java.lang.IllegalArgumentException}.
 * Interfaces are for reading, not implementing: later releases add methods to them.
 */
@NullMarked
package org.netlife.solver;

import org.jspecify.annotations.NullMarked;
