package org.netlife.data.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's title, taken apart.
 *
 * @param stem its letters and digits in lower case, without the unit
 * @param unit or empty
 */
public record ColumnTitle(String stem, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?i)(.*?)(?:[(\\[]([^()\\[\\]]*+)[)\\]]|(?:[_ /]| in"
              + " )(m|km|cm|mm|ft|deg|J|kJ|mAh|Ah|Wh|mWh|pct|%))");
  private static final Pattern FILLING = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final List<String> KINDS_OF_ID =
      Stream.concat(ColumnRole.ID.stems().stream(), Stream.of("addr", "address", "ieeeaddr"))
          .toList();
  private static final int LONGEST = 100;

  public static ColumnTitle of(String text) {
    if (text.length() > LONGEST) {
      return new ColumnTitle(text, "");
    }
    boolean joined =
        text.length() > 1
            && text.endsWith("%")
            && Character.isLetter(text.charAt(text.length() - 2));
    String spaced = joined ? text.substring(0, text.length() - 1) + " %" : text;
    Matcher parts = WITH_UNIT.matcher(spaced.replace('（', '(').replace('）', ')'));
    boolean split = parts.matches();
    return new ColumnTitle(
        FILLING.matcher(split ? parts.group(1) : text).replaceAll("").toLowerCase(Locale.ROOT),
        split ? Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip() : "");
  }

  /** Whether these titles give a node its place. */
  public static boolean namePlace(List<ColumnTitle> titles) {
    return name(titles, ColumnRole.X, ColumnRole.Y) || name(titles, ColumnRole.LAT, ColumnRole.LON);
  }

  /** Whether these titles give a link its ends, if only as {@code from_id} and {@code to_id} do. */
  public static boolean nameEnds(List<ColumnTitle> titles) {
    return Stream.of(ColumnRole.FROM, ColumnRole.TO)
        .allMatch(end -> titles.stream().anyMatch(it -> it.names(end) || it.rankAsEnd(end) >= 0));
  }

  private static boolean name(List<ColumnTitle> titles, ColumnRole one, ColumnRole other) {
    return titles.stream().anyMatch(title -> title.names(one))
        && titles.stream().anyMatch(title -> title.names(other));
  }

  /**
   * For a title such as {@code source_id} or {@code node_to}: the lower, the better the kind of id.
   * For any other it is negative.
   */
  public int rankAsEnd(ColumnRole end) {
    for (String word : end.stems()) {
      String rest =
          stem.startsWith(word)
              ? stem.substring(word.length())
              : stem.endsWith(word) ? stem.substring(0, stem.length() - word.length()) : "";
      if (KINDS_OF_ID.contains(rest)) {
        return KINDS_OF_ID.indexOf(rest);
      }
    }
    return -1;
  }

  public boolean hasRole() {
    return Arrays.stream(ColumnRole.values()).anyMatch(this::names);
  }

  public boolean names(ColumnRole role) {
    return role.stems().contains(stem);
  }
}
