/** Reads tables as people save them. */
@NullMarked
package org.netlife.data.table;

import org.jspecify.annotations.NullMarked;
