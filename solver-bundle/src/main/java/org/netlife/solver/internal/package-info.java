/** Runs a method, has its plan checked, and words the result. */
@NullMarked
package org.netlife.solver.internal;

import org.jspecify.annotations.NullMarked;
