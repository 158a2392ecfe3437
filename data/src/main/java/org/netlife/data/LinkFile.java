package org.netlife.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.format.Formats;
import org.netlife.data.sheet.DataFormat;

/**
 * The links in a data file of any format.
 *
 * @param links in the order of their first rows, without those that deliver nothing
 * @param order the number of rows, if the file is a matrix with no ids; else 0
 */
public record LinkFile(
    List<LinkFile.Measured> links, boolean hasDelivery, int order, FileSummary summary) {
  /** All the rows of one ordered pair, with the line of the first. */
  public record Measured(String from, String to, double delivery, long line) {}

  /** With {@code bothWays}, every row also stands for its reverse. */
  public static LinkFile read(DataFile file, boolean bothWays) throws InputException {
    DataFormat format = Formats.of(file.source(), true);
    return new LinkRows(file, format.links()).read(format, bothWays);
  }

  /** The ids that the links name. */
  public Set<String> ends() {
    Set<String> ends = new HashSet<>();
    for (Measured link : links) {
      ends.add(link.from());
      ends.add(link.to());
    }
    return ends;
  }
}
