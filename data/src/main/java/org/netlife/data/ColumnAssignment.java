package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnAdvice;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.text.Words;

/** Which column of a sheet has which role: as the model says, else the format, else the titles. */
final class ColumnAssignment {
  private static final int MOST_LISTED = 12;

  private final Sheet sheet;
  private final Source source;
  private final List<ColumnTitle> titles;
  private final Map<ColumnRole, Integer> byRole = new EnumMap<>(ColumnRole.class);

  ColumnAssignment(Sheet sheet, Source source, List<ColumnRole> roles) throws InputException {
    this.sheet = sheet;
    this.source = source;
    titles = sheet.titles().stream().map(ColumnTitle::of).toList();
    for (ColumnRole role : roles) {
      if (source.names(role)) {
        int column = find(choice(role).orElseThrow());
        if (byRole.containsValue(column)) {
          throw DataFaults.bad("The model gives %s two roles.".formatted(describe(column)));
        }
        byRole.put(role, column);
      }
    }
    for (ColumnRole role : roles) {
      if (!isOverruled(role)) {
        offer(role, sheet.known(role) != Sheet.NONE ? sheet.known(role) : guess(role));
      }
    }
  }

  Sheet sheet() {
    return sheet;
  }

  /** The column, or {@link Sheet#NONE}. */
  int of(ColumnRole role) {
    Integer column = byRole.get(role);
    return column == null ? Sheet.NONE : column;
  }

  boolean has(ColumnRole role) {
    return byRole.containsKey(role);
  }

  String cell(Sheet.Row row, ColumnRole role) {
    return row.cell(of(role));
  }

  /** Gives a free column a role that has none, and on which the model is silent. */
  void offer(ColumnRole role, int column) {
    if (column != Sheet.NONE
        && column < titles.size()
        && !has(role)
        && !source.choices().containsKey(role)
        && !byRole.containsValue(column)) {
      byRole.put(role, column);
    }
  }

  /** Takes the role from its column, and gives that column another. */
  void exchange(ColumnRole role, ColumnRole other) {
    byRole.put(other, Objects.requireNonNull(byRole.remove(role)));
  }

  /** In place of the column that was guessed. */
  void move(ColumnRole role, int column) {
    byRole.put(role, column);
  }

  /** The columns with no role. */
  IntStream free() {
    return IntStream.range(0, titles.size()).filter(column -> !byRole.containsValue(column));
  }

  ColumnTitle title(int column) {
    return titles.get(column);
  }

  /** The one free inner field whose last name, as the lat of {@code gps.lat}, names the role. */
  int inner(ColumnRole role) {
    int[] found =
        free()
            .filter(sheet::isInner)
            .filter(
                column ->
                    ColumnTitle.of(sheet.titles().get(column).replaceFirst(".*\\.", ""))
                        .names(role))
            .toArray();
    return found.length == 1 && !isOverruled(role) ? found[0] : Sheet.NONE;
  }

  Optional<ColumnChoice> choice(ColumnRole role) {
    return Optional.ofNullable(source.choices().get(role));
  }

  /** Whether the statement has {@code columns}, which confirms that the others are not wanted. */
  boolean areNamed() {
    return !source.choices().isEmpty();
  }

  ColumnAdvice advice() {
    return source.advice();
  }

  /** As a model would name the column: by its title if that is plain and unique. */
  String reference(int column) {
    String title = sheet.titles().get(column);
    boolean plain =
        !title.isEmpty()
            && title.codePoints().allMatch(point -> Words.isVisible(point) && point != '"')
            && Collections.frequency(sheet.titles(), title) == 1;
    return plain ? Remedy.typedString(title) : Integer.toString(column + 1);
  }

  String describe(int column) {
    String title = sheet.titles().get(column);
    return title.isEmpty() ? "column " + (column + 1) : quote(CellText.trimmed(title));
  }

  /** Whether users see it as a column. */
  boolean isShown(int column) {
    return sheet.kind() == Sheet.Kind.BARE || !sheet.titles().get(column).isEmpty();
  }

  String listing() {
    List<String> all =
        IntStream.range(0, titles.size()).filter(this::isShown).mapToObj(this::describe).toList();
    return sheet.kind() == Sheet.Kind.BARE
        ? Words.counted(all.size(), "column") + " with no header"
        : all.isEmpty() ? "no field" : Words.some(all, MOST_LISTED);
  }

  /** The title of each role's column, or else its number. */
  Map<ColumnRole, String> titlesByRole() {
    Map<ColumnRole, String> named = new EnumMap<>(ColumnRole.class);
    byRole.forEach((role, column) -> named.put(role, plainly(column)));
    return named;
  }

  String plainly(int column) {
    return sheet.titles().get(column).isEmpty()
        ? "column " + (column + 1)
        : sheet.titles().get(column);
  }

  /** Naming one pair of coordinates rules out the other, and so does a format's own pair. */
  private boolean isOverruled(ColumnRole role) {
    return source.choices().containsKey(role)
        || switch (role) {
          case X, Y ->
              source.names(ColumnRole.LAT)
                  || source.names(ColumnRole.LON)
                  || sheet.known(ColumnRole.LAT) != Sheet.NONE;
          case LAT, LON ->
              source.names(ColumnRole.X)
                  || source.names(ColumnRole.Y)
                  || sheet.known(ColumnRole.X) != Sheet.NONE;
          case DELIVERY -> source.names(ColumnRole.LOSS);
          default -> false;
        };
  }

  /** The free columns whose titles name the role, the best title first. */
  List<Integer> titled(ColumnRole role) {
    return free()
        .filter(column -> !sheet.isInner(column) && titles.get(column).names(role))
        .boxed()
        .sorted(Comparator.comparingInt(column -> role.stems().indexOf(titles.get(column).stem())))
        .toList();
  }

  private int guess(ColumnRole role) throws InputException {
    List<Integer> found = titled(role);
    // Many tables have both an id and a name. Two x columns are a real doubt.
    if (found.size() > 1
        && (role != ColumnRole.ID
            || titles.get(found.get(0)).stem().equals(titles.get(found.get(1)).stem()))) {
      Remedy pick = advice().with(role, found.get(0) + 1).remedy();
      throw DataFaults.bad(
          "Two columns are named %s: %s and %s. Pick one, as in %s."
              .formatted(role.word(), describe(found.get(0)), describe(found.get(1)), pick),
          pick,
          advice().with(role, found.get(1) + 1).remedy());
    }
    return found.isEmpty() ? Sheet.NONE : found.get(0);
  }

  private int find(ColumnChoice choice) throws InputException {
    String title = choice.title();
    if (title == null) {
      if (choice.number() > titles.size()) {
        throw DataFaults.bad(
            "There is no column %s: the file has %s.".formatted(choice.number(), titles.size()));
      }
      return choice.number() - 1;
    }
    List<Integer> found = matching(column -> sheet.titles().get(column).equals(title));
    if (found.isEmpty()) {
      ColumnTitle wanted = ColumnTitle.of(title);
      found =
          matching(
              column ->
                  titles.get(column).stem().equals(wanted.stem())
                      && (wanted.unit().isEmpty()
                          || wanted.unit().equalsIgnoreCase(titles.get(column).unit())));
    }
    if (found.size() != 1 || sheet.kind() == Sheet.Kind.BARE) {
      throw DataFaults.bad(
          "%s titled %s. The file has %s."
              .formatted(
                  found.size() > 1 ? "Several columns are" : "No column is",
                  quote(title),
                  sheet.kind() == Sheet.Kind.BARE
                      ? "no header, so give the column's number"
                      : listing()));
    }
    return found.get(0);
  }

  private List<Integer> matching(Predicate<Integer> test) {
    return IntStream.range(0, titles.size()).boxed().filter(test).toList();
  }
}
