/** Checks of a plan and of its prices. They share no code with the methods. */
@NullMarked
package org.netlife.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
