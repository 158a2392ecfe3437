/** Solves the objectives of a checked model, and judges the results. */
@NullMarked
package org.netlife.dsl.run;

import org.jspecify.annotations.NullMarked;
