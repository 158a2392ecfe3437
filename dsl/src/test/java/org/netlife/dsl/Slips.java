package org.netlife.dsl;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.xtext.parser.IParser;

/** Plants slips in a sound model, one to a line. */
final class Slips {
  private static final IParser PARSER =
      new NetStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);

  private static final String KEYWORD =
      "\\b(network|radio|transmit|receive|idle|range|bitrate|level|reaches|default|battery|nodes?|at"
          + "|group|link|cost|session|gather|unicast|broadcast|from|to|rate|every|objective|maximize"
          + "|lifetime|expect|method|topology|sweep|repeat|param|study|sessions|sustain|mains|leaf|using|seed|except|for|delivery|baseline|fair|grid|random|spacing|by|in)\\b";
  private static final String NUMBER = "(?<![\\w\\[^.-])\\d+(\\.\\d+)?(e\\d)?(?![\\w.])";

  /** What is found in a line, and what takes its place. */
  private record Kind(String name, boolean ofSyntax, String found, UnaryOperator<String> change) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "swapped letters",
              true,
              KEYWORD,
              w -> "" + w.charAt(1) + w.charAt(0) + w.substring(2)),
          new Kind("lost letter", true, KEYWORD, w -> w.substring(0, w.length() - 1)),
          new Kind(
              "capital", true, KEYWORD, w -> w.toUpperCase(Locale.ROOT).charAt(0) + w.substring(1)),
          new Kind("plural", true, KEYWORD, w -> w + "s"),
          new Kind("lost keyword", true, KEYWORD, w -> ""),
          new Kind("doubled keyword", true, KEYWORD, w -> w + " " + w),
          new Kind("other word", true, KEYWORD, w -> "quux"),
          new Kind("colon", true, KEYWORD, w -> w + ":"),
          new Kind("lost number", true, NUMBER, w -> ""),
          new Kind("decimal comma", true, NUMBER, w -> w + ",5"),
          new Kind("product", true, NUMBER, w -> w + " * 2"),
          new Kind("lost sign", true, "[(),=\\[\\]*+{\"]|->|>=", w -> ""),
          new Kind("lost brace", true, "(?<=\\S )}", w -> ""),
          new Kind("stray sign", true, "(?<=\\w) (?=\\w)", w -> " $ "),
          new Kind("semicolon", true, "(?<=[\\w)])$", w -> ";"),
          new Kind("cut short", true, "(?<=\\w \\w{1,12}) [^{}]*$", w -> ""),
          new Kind("other comment", true, "^\\s*//", w -> "#"),
          new Kind(
              "unknown unit",
              false,
              "(?<=\\d )(mAh|nJ/bit|V|m|B|s|years?|mA|Wh)\\b(?!/)",
              w -> "zork"),
          new Kind("negative", false, "(?<=(battery|range|rate|cost|receive) )\\d", w -> "-" + w),
          new Kind("unknown node", false, "(?<=( to| ->|except) )[a-z]+", w -> "nowhere"),
          new Kind(
              "unknown parameter",
              false,
              "(?<=(battery|range|rate|receive) )[\\d.]+ [\\w/]+",
              w -> "much"));

  /** The model with its slips, and their kinds by line. */
  record Planted(String text, Map<Integer, String> kindsByLine) {}

  private Slips() {}

  static Planted plant(String model, int count, Random random) {
    List<String> sound = model.lines().toList();
    List<String> lines = new ArrayList<>(sound);
    Map<Integer, String> planted = new TreeMap<>();
    while (planted.size() < count) {
      int at = random.nextInt(sound.size());
      Kind kind = KINDS.get(random.nextInt(KINDS.size()));
      String line = sound.get(at);
      List<MatchResult> places = Pattern.compile(kind.found()).matcher(line).results().toList();
      boolean comment = line.strip().startsWith("//");
      if (places.isEmpty()
          || planted.containsKey(at + 1)
          || comment != kind.name().endsWith("comment")) {
        continue;
      }
      MatchResult place = places.get(random.nextInt(places.size()));
      String changed =
          line.substring(0, place.start())
              + kind.change().apply(place.group())
              + line.substring(place.end());
      if (kind.ofSyntax() == breaksSyntax(sound, at, changed)) {
        lines.set(at, changed);
        planted.put(at + 1, kind.name());
      }
    }
    return new Planted(String.join("\n", lines) + "\n", planted);
  }

  /** By the generated parser, which shares nothing with the recovery. */
  private static boolean breaksSyntax(List<String> sound, int at, String changed) {
    List<String> lines = new ArrayList<>(sound);
    lines.set(at, changed);
    return PARSER.parse(new StringReader(String.join("\n", lines))).hasSyntaxErrors();
  }
}
