/** The editing services, each written once for every editor. */
@NullMarked
package org.netlife.dsl.ide;

import org.jspecify.annotations.NullMarked;
