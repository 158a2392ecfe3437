/** A result as a picture and a table, in terms of no toolkit. */
@NullMarked
package org.netlife.dsl.ide.map;

import org.jspecify.annotations.NullMarked;
