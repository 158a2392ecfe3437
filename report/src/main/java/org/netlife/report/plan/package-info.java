/** Reads link traffic and forwarding tables off a result's routes. */
@NullMarked
package org.netlife.report.plan;

import org.jspecify.annotations.NullMarked;
