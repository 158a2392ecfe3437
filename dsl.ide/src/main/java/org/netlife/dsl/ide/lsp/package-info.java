/** The editing services over the Language Server Protocol. */
@NullMarked
package org.netlife.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
