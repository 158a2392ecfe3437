/** Where the members of a nodes statement stand: drawn, on a grid, or read from a file. */
@NullMarked
package org.netlife.dsl.layout;

import org.jspecify.annotations.NullMarked;
