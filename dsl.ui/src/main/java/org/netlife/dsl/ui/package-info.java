/** What all parts of the Eclipse front end share. */
@NullMarked
package org.netlife.dsl.ui;

import org.jspecify.annotations.NullMarked;
