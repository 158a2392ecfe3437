/** The Maven goals check and solve. */
@NullMarked
package org.netlife.maven;

import org.jspecify.annotations.NullMarked;
