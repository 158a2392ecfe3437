/** Completion, hover, outline, rename, comments and formatting. */
@NullMarked
package org.netlife.dsl.ide.edit;

import org.jspecify.annotations.NullMarked;
