package org.netlife.data;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;

/**
 * What a statement says about its data file.
 *
 * @param part the list or the network that it names with {@code in}
 * @param except the ids of the nodes whose rows it leaves out
 */
public record FileSettings(
    Map<ColumnRole, ColumnChoice> columns, Optional<String> part, Set<String> except) {}
