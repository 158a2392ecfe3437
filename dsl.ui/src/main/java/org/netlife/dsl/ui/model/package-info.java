/** Ties documents and files to their checks, solves and markers. */
@NullMarked
package org.netlife.dsl.ui.model;

import org.jspecify.annotations.NullMarked;
