package org.netlife.dsl.layout;

import static org.netlife.dsl.text.Words.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.InputException;
import org.netlife.dsl.text.Words;
import org.netlife.dsl.units.Dimension;
import org.netlife.dsl.units.Unit;
import org.netlife.dsl.units.Units;

/**
 * What the columns of a position file hold.
 *
 * @param titles one for each column; made up where the file has no header
 * @param id the column of the ids, or {@link #NONE}: the members are then numbered
 * @param axes x, y and perhaps z
 */
record Columns(List<String> titles, boolean titled, int id, List<Columns.Axis> axes) {
  static final int NONE = -1;

  private static final Pattern AXIS =
      Pattern.compile("(?i)([xyz])(?:_(m|km|cm|mm|ft)| ?[(\\[] ?(\\S+?) ?[)\\]])?");
  private static final List<String> ID_TITLES =
      List.of("id", "node_id", "nodeid", "node", "name", "mote", "moteid", "mac", "label");
  private static final Set<String> ANGLE_TITLES =
      Set.of("lat", "latitude", "lon", "lng", "long", "longitude");

  /** A coordinate's column, and the metres in its unit. */
  record Axis(int column, BigDecimal metres) {}

  static boolean namesXAndY(List<String> cells) {
    return !titledAs(cells, "x").isEmpty() && !titledAs(cells, "y").isEmpty();
  }

  /** For a file of {@code id x y [z]}. */
  static Columns untitled(int count) throws InputException {
    if (count != 3 && count != 4) {
      throw new InputException(
          Code.BAD_DATA,
          "Expected 'id x y' or 'id x y z', but found %d %s. Other columns need a header."
              .formatted(count, count == 1 ? "value" : "values"));
    }
    return new Columns(
        List.of("id", "x", "y", "z").subList(0, count),
        false,
        0,
        IntStream.range(1, count).mapToObj(column -> new Axis(column, BigDecimal.ONE)).toList());
  }

  static Columns titled(List<String> titles) throws InputException {
    List<String> plain = titles.stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
    if (!namesXAndY(titles)) {
      throw new InputException(
          Code.BAD_DATA,
          plain.stream().anyMatch(ANGLE_TITLES::contains)
              ? "Latitude and longitude are not read. Give columns x and y in metres."
              : "Expected a header that names columns x and y, or 'id x y', but found %s."
                  .formatted(Words.some(titles.stream().map(Words::quote).toList())));
    }
    List<Axis> axes = new ArrayList<>();
    for (String name : List.of("x", "y", "z")) {
      List<Integer> columns = titledAs(titles, name);
      if (columns.size() > 1) {
        throw new InputException(Code.BAD_DATA, "Two columns are named " + name + ".");
      }
      for (int column : columns) {
        axes.add(new Axis(column, metresIn(titles.get(column))));
      }
    }
    int id =
        ID_TITLES.stream()
            .filter(plain::contains)
            .map(plain::indexOf)
            .findFirst()
            .orElse(AXIS.matcher(titles.get(0)).matches() ? NONE : 0);
    return new Columns(titles, true, id, axes);
  }

  /** The rows may leave out the cells after this many. */
  int needed() {
    return Math.max(id, axes.stream().mapToInt(Axis::column).max().orElse(0)) + 1;
  }

  List<String> ignoredTitles() {
    return IntStream.range(0, titles.size())
        .filter(column -> column != id && axes.stream().noneMatch(a -> a.column() == column))
        .mapToObj(titles::get)
        .filter(title -> !title.isEmpty())
        .toList();
  }

  private static List<Integer> titledAs(List<String> titles, String axis) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < titles.size(); column++) {
      Matcher title = AXIS.matcher(titles.get(column));
      if (title.matches() && title.group(1).equalsIgnoreCase(axis)) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static BigDecimal metresIn(String title) throws InputException {
    String spelling = AXIS.matcher(title).replaceFirst("$2$3");
    Optional<Unit> unit = Units.find(spelling.isEmpty() ? "m" : spelling);
    if (unit.isEmpty() || unit.get().dimension() != Dimension.LENGTH) {
      throw new InputException(Code.BAD_DATA, "Column " + quote(title) + " must be in m or km.");
    }
    return unit.get().size();
  }
}
