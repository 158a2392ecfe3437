/** What every reader yields: rows of text under titles, with no roles and no numbers yet. */
@NullMarked
package org.netlife.data.sheet;

import org.jspecify.annotations.NullMarked;
