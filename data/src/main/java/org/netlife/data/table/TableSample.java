package org.netlife.data.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.LineCursor;

/** The first lines of a text that could be a table's, without its comments and its rules. */
final class TableSample {
  private static final int SIZE = 50;

  /** A quote that is still open after so many lines is taken for a slip. */
  private static final int LONGEST_CELL = 50;

  private static final Pattern BLANK = Pattern.compile("[ ,;\"]*+|\"?sep=.?\"?");
  private static final Pattern RULE = Pattern.compile("[-=+|: ]{3,}+");

  /**
   * One record, on one line even if a value in quotes runs over several.
   *
   * @param last the number of its last line
   * @param comment the last one above it, where some tools put the header
   */
  record Line(long number, long last, String text, String comment) {}

  private TableSample() {}

  /** The first {@code skipped} lines are not part of the table. */
  static List<Line> of(String text, int skipped) {
    List<Line> sample = new ArrayList<>();
    String comment = "";
    Deque<String> ahead = new ArrayDeque<>();
    Iterator<String> rest = text.lines().iterator();
    for (long number = 1; sample.size() < SIZE; number++) {
      while (ahead.size() < LONGEST_CELL && rest.hasNext()) {
        ahead.add(rest.next());
      }
      if (ahead.isEmpty()) {
        break;
      }
      String line = CellText.trimmed(ahead.getFirst());
      if (LineCursor.isComment(line)
          || number <= skipped
          || BLANK.matcher(line).matches()
          || isRule(line)) {
        comment = LineCursor.isComment(line) ? line.replaceFirst("^[#%/]+", "") : comment;
        ahead.remove();
        continue;
      }
      int height = height(ahead);
      String joined = Stream.generate(ahead::remove).limit(height).collect(Collectors.joining(" "));
      sample.add(new Line(number, number + height - 1, joined, comment));
      number += height - 1;
    }
    return sample;
  }

  /** A line that only sets the header off from the rows. */
  static boolean isRule(String line) {
    return !line.isEmpty()
        && "-=+|:".indexOf(line.charAt(0)) >= 0
        && RULE.matcher(line).matches()
        && (line.contains("-") || line.contains("="));
  }

  /** The lines that the first record takes, in a dialect in which they are one. */
  private static int height(Collection<String> lines) {
    for (Dialect dialect : List.of(Dialect.COMMAS, Dialect.SEMICOLONS, Dialect.TABS)) {
      List<String> taken = new ArrayList<>();
      boolean open = false;
      for (Iterator<String> next = lines.iterator();
          next.hasNext() && (open || taken.isEmpty()); ) {
        taken.add(next.next());
        open = dialect.leavesQuoteOpen(taken.get(taken.size() - 1), open);
      }
      if (taken.size() > 1 && !open && dialect.cut(String.join(" ", taken)).size() > 1) {
        return taken.size();
      }
    }
    return 1;
  }
}
