/** The ready-made radios, and how far a signal reaches. */
@NullMarked
package org.netlife.dsl.radio;

import org.jspecify.annotations.NullMarked;
