/** Writes diagnostics and results, for people and for programs. */
@NullMarked
package org.netlife.dsl.render;

import org.jspecify.annotations.NullMarked;
