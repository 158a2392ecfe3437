package org.netlife.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.DataFormat;

/**
 * The nodes in a data file of any format.
 *
 * @param sites in the order of the file
 * @param leftOut the ids that the statement excepts, and the file has
 * @param batteryUnits present if the file gives energies. If they lack a unit, it has the ways to
 *     give one, the likeliest first.
 * @param keys present if the model takes links from the same file, and they are rows of their own
 */
public record NodeFile(
    List<Site> sites,
    boolean isAllPlaced,
    Set<String> leftOut,
    Optional<List<Remedy>> batteryUnits,
    List<PlaceDoubt> doubts,
    Optional<DataFormat.OwnLinks> ownLinks,
    Optional<MemberKeys> keys,
    FileSummary summary) {
  /** The title of an unread column that holds names. */
  public Optional<String> otherNames() {
    return summary.unread().stream()
        .filter(title -> title.matches("(?i).*(label|name|[._]id)|key"))
        .findFirst();
  }

  /** {@code ofLinks} is present if the model also takes its links from this file. */
  public static NodeFile read(DataFile file, Optional<FileSettings> ofLinks, Projection projection)
      throws InputException {
    return new NodeReader(file, ofLinks, projection).read();
  }
}
