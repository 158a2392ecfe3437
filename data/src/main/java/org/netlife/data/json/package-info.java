/** Reads JSON and GeoJSON. */
@NullMarked
package org.netlife.data.json;

import org.jspecify.annotations.NullMarked;
