/** From text to tokens and the EMF model, and what to say when that fails. */
@NullMarked
package org.netlife.dsl.syntax;

import org.jspecify.annotations.NullMarked;
