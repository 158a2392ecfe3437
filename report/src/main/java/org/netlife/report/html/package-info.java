/** The report. Java works out what is shown, and Xtend templates write it. */
@NullMarked
package org.netlife.report.html;

import org.jspecify.annotations.NullMarked;
