package org.netlife.data;

import java.util.List;
import org.netlife.data.sheet.FileWarnings;

/**
 * A warning about the places in a file. It misleads only a model whose links depend on them.
 *
 * @param ids of the nodes that it is about
 * @param needsUnits whether a model in bare numbers may well mean it
 */
public record PlaceDoubt(FileWarnings.Note note, List<String> ids, boolean needsUnits) {}
