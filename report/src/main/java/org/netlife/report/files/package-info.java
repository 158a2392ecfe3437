/** Puts a model's results into a folder. */
@NullMarked
package org.netlife.report.files;

import org.jspecify.annotations.NullMarked;
