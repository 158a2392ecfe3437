package org.netlife.data.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.LineCursor;

/**
 * The sections of a Pajek file. A project has several objects in it: networks, and the partitions
 * and vectors that give each vertex a value.
 */
final class PajekProject {
  private static final Pattern OPENING =
      Pattern.compile("(?i)\\*(network|vertices|partition|vector)\\b");
  private static final Pattern HEADING = Pattern.compile("(\\*[A-Za-z]*+) ?(.*)");
  private static final Set<String> OF_VALUES = Set.of("*partition", "*vector");
  private static final Set<String> PASSED_OVER = Set.of("*permutation", "*cluster", "*hierarchy");

  private final String text;
  private final List<String> networks = new ArrayList<>();
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** A line that starts with a star. The keyword is in lower case. */
  record Heading(String keyword, String rest) {
    static Heading of(String line) {
      Matcher parts = HEADING.matcher(line);
      return parts.matches()
          ? new Heading(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2))
          : new Heading("", "");
    }

    boolean opensObject() {
      return keyword.equals("*network")
          || OF_VALUES.contains(keyword)
          || PASSED_OVER.contains(keyword);
    }

    String name() {
      return rest.replace("\"", "");
    }
  }

  /** Takes one line. */
  interface LineReader {
    void take(LineCursor line) throws InputException;
  }

  PajekProject(String text) throws InputException {
    this.text = text;
    if (!Heading.of(LineCursor.firstOfSubstance(text)).opensObject()) {
      networks.add("");
    }
    List<String> column = null;
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); ) {
      if (!lines.line().startsWith("*")) {
        if (column != null) {
          column.add(lines.line());
          DataFaults.require(Limit.NODES, column.size(), lines.number());
        }
        continue;
      }
      Heading heading = Heading.of(lines.line());
      if (heading.keyword().equals("*network")) {
        networks.add(heading.name());
      }
      if (heading.opensObject()) {
        column = OF_VALUES.contains(heading.keyword()) ? new ArrayList<>() : null;
      }
      if (column != null && heading.opensObject()) {
        values.putIfAbsent(heading.name(), column);
        DataFaults.require(Limit.COLUMNS, values.size(), lines.number());
      }
    }
  }

  static boolean opens(String firstLine) {
    return OPENING.matcher(firstLine).lookingAt();
  }

  /** Their names, in the order of the file. */
  List<String> networks() {
    return networks;
  }

  /** The partitions and vectors by their names, with a value for each vertex. */
  Map<String, List<String>> values(int vertices) {
    Map<String, List<String>> fitting = new LinkedHashMap<>(values);
    fitting.values().removeIf(column -> column.size() != vertices);
    return fitting;
  }

  /** The lines of one network, without its *Network. */
  void forEachLine(int network, LineReader reader) throws InputException {
    int current = -1;
    boolean inside = false;
    boolean first = true;
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); first = false) {
      Heading heading = lines.line().startsWith("*") ? Heading.of(lines.line()) : null;
      boolean opens = heading != null && heading.opensObject();
      if (opens || first) {
        boolean isNetwork = heading == null || !opens || heading.keyword().equals("*network");
        current += isNetwork ? 1 : 0;
        inside = isNetwork && current == network;
      }
      if (inside && !opens) {
        reader.take(lines);
      }
    }
  }
}
