/** Maximum lifetime of unicast and gather flows, by column generation. */
@NullMarked
package org.netlife.solver.internal.lifetime;

import org.jspecify.annotations.NullMarked;
