/** The grammar of .net files, and the wiring of its Xtext services. */
@NullMarked
package org.netlife.dsl;

import org.jspecify.annotations.NullMarked;
