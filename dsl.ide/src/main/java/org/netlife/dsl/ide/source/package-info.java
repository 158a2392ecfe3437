/** The statements and names of a text that may be half typed, and edits to it. */
@NullMarked
package org.netlife.dsl.ide.source;

import org.jspecify.annotations.NullMarked;
