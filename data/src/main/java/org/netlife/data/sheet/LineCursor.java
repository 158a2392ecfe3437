package org.netlife.data.sheet;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;

/** Walks the lines of a text, each without the space around it. */
public final class LineCursor {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

  private final Iterator<String> rest;
  private String raw = "";
  private String line = "";
  private long number;

  public LineCursor(String text) {
    rest = text.lines().iterator();
  }

  public static void requireShort(String text) throws InputException {
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      DataFaults.require(Limit.DATA_LINE_LENGTH, lines.next().length(), ++number);
    }
  }

  /** Empty if there is none. */
  public static String firstOfSubstance(String text) {
    return String.join("", sample(text, 1));
  }

  /** The first so many lines that are neither empty nor comments. */
  public static List<String> sample(String text, int most) {
    List<String> sample = new ArrayList<>();
    for (LineCursor lines = new LineCursor(text); sample.size() < most && lines.advanceToData(); ) {
      sample.add(lines.line);
    }
    return sample;
  }

  public boolean advance() {
    if (!rest.hasNext()) {
      return false;
    }
    raw = rest.next();
    line = CellText.trimmed(raw);
    number++;
    return true;
  }

  /** Past empty lines and comments. */
  public boolean advanceToData() {
    while (advance()) {
      if (!line.isEmpty() && !isComment()) {
        return true;
      }
    }
    return false;
  }

  public boolean isComment() {
    return isComment(line);
  }

  public static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  /** With single spaces in place of all white space. */
  public String line() {
    return line;
  }

  public String raw() {
    return raw;
  }

  public long number() {
    return number;
  }

  /** Cut at the spaces outside double quotes. */
  public List<String> words() throws InputException {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String quoted = word.group(1);
      if (quoted == null && line.charAt(word.start()) == '"') {
        throw fault("A quote is not closed.");
      }
      words.add((quoted == null ? word.group() : quoted).strip());
    }
    return words;
  }

  /** A whole number from 0 up. */
  public int count(String word, String what) throws InputException {
    if (word.isEmpty() || word.length() > 9 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw fault("Expected %s, but found %s.".formatted(what, quote(word)));
    }
    return Integer.parseInt(word);
  }

  public InputException fault(String cause) {
    return DataFaults.bad(number, cause);
  }
}
