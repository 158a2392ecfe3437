/** Recognises the format of a data file, and reads those of simulators and graph programs. */
@NullMarked
package org.netlife.data.format;

import org.jspecify.annotations.NullMarked;
