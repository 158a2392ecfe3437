/** Checks the EMF model and compiles it to the solver's problems, in one pass and by subject. */
@NullMarked
package org.netlife.dsl.compile;

import org.jspecify.annotations.NullMarked;
