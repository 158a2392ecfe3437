/** Writes problems and plans in the formats of other programs. */
@NullMarked
package org.netlife.report.export;

import org.jspecify.annotations.NullMarked;
