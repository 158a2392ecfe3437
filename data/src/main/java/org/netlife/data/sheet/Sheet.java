package org.netlife.data.sheet;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netlife.data.diagnostic.InputException;

/** The nodes or the links of a file, as rows of text, with what its format says about them. */
public final class Sheet {
  /** In place of a column's index. */
  public static final int NONE = -1;

  private final Kind kind;
  private final List<String> titles;
  private final Rows rows;
  private final Map<ColumnRole, Integer> known = new EnumMap<>(ColumnRole.class);
  private int firstInner;
  private Frame frame = Frame.UNSTATED;
  private int framed = NONE;
  private int channels = NONE;
  private int order;

  /** Where the titles come from, and how the numbers may be written. */
  public enum Kind {
    /** A table with no header. Its titles are empty texts. */
    BARE,
    /** A table with a header. */
    TITLED,
    /** A program's format, whose fields have no order. An empty title only holds a place. */
    RECORDS
  }

  /** What coordinates measure. */
  public enum Frame {
    UNSTATED,
    METRES,
    DEGREES,
    /** The units of a screen or a page. */
    DRAWING
  }

  /**
   * One node or link. Cells past the end of the list are empty.
   *
   * @param bothWays for a link that has no direction
   * @param delimiter of a table's cells, which tells how to read a comma in a number; else 0
   */
  public record Row(long line, List<String> cells, boolean bothWays, char delimiter) {
    public Row(long line, List<String> cells) {
      this(line, cells, false);
    }

    public Row(long line, List<String> cells, boolean bothWays) {
      this(line, cells, bothWays, '\0');
    }

    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Takes the rows one at a time, so that a refusal can come before the end of the file. */
  public interface RowReader {
    void read(Row row) throws InputException;
  }

  /** The rows, read anew each time that they are asked for. */
  public interface Rows {
    void forEach(RowReader reader) throws InputException;

    static Rows of(Collection<Row> rows) {
      return reader -> {
        for (Row row : rows) {
          reader.read(row);
        }
      };
    }
  }

  public Sheet(Kind kind, List<String> titles, Rows rows) {
    this.kind = kind;
    this.titles = titles;
    this.rows = rows;
    firstInner = titles.size();
  }

  public static Sheet ofRecords(List<String> titles, Rows rows) {
    return new Sheet(Kind.RECORDS, titles, rows);
  }

  /** Nodes as {@code id x y z}. Where only some state a z, the others are at 0. */
  public static Sheet ofPlaces(Collection<Row> places, Frame frame) {
    boolean high = places.stream().anyMatch(row -> !row.cell(3).isEmpty());
    Rows rows =
        reader -> {
          for (Row row : places) {
            boolean low = high && row.cell(3).isEmpty() && !row.cell(1).isEmpty();
            reader.read(
                low
                    ? new Row(row.line(), List.of(row.cell(0), row.cell(1), row.cell(2), "0"))
                    : row);
          }
        };
    return ofRecords(List.of("id", "x", "y", "z"), rows).framing("x", frame);
  }

  /** Fixes the role of the column with this title, if there is one. */
  public Sheet knowing(ColumnRole role, String title) {
    if (titles.contains(title)) {
      known.put(role, titles.indexOf(title));
    }
    return this;
  }

  /** States what the x with this title measures, and so its y. */
  public Sheet framing(String title, Frame measured) {
    framed = titles.indexOf(title);
    frame = measured;
    return this;
  }

  /** From this column on, the fields are parts of others, as {@code gps.lat} is. */
  public Sheet withInnerFieldsFrom(int column) {
    firstInner = column;
    return this;
  }

  /** This column lists the channels on which a link was measured. An empty cell means all. */
  public Sheet withChannelsIn(int column) {
    channels = column;
    return this;
  }

  /** The ends of the links are only places, from 0, in a list of so many nodes. */
  public Sheet countingAmong(int nodes) {
    order = nodes;
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public List<String> titles() {
    return titles;
  }

  public Rows rows() {
    return rows;
  }

  /** The column whose role the format fixes, or {@link #NONE}. */
  public int known(ColumnRole role) {
    return known.getOrDefault(role, NONE);
  }

  public Frame frameOf(int column) {
    return column == framed && column != NONE ? frame : Frame.UNSTATED;
  }

  public boolean isInner(int column) {
    return column >= firstInner;
  }

  public int channelColumn() {
    return channels;
  }

  /** The number of rows of a matrix with no ids, and else 0. */
  public int order() {
    return order;
  }
}
