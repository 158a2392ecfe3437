/** Runs a model's study, keeps its table, and sums it up in a page. */
@NullMarked
package org.netlife.dsl.study;

import org.jspecify.annotations.NullMarked;
