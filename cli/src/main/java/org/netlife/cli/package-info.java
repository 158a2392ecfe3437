/** The netlife command: arguments in, text or JSON and an exit code out. */
@NullMarked
package org.netlife.cli;

import org.jspecify.annotations.NullMarked;
