/** What a method claims, and the checks then judge. */
@NullMarked
package org.netlife.solver.internal.plan;

import org.jspecify.annotations.NullMarked;
