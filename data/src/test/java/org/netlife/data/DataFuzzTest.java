package org.netlife.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.text.TextFile;

/** Seeded damage to a file of each format gives a reading or a clean error, and nothing else. */
class DataFuzzTest {
  private static final int ROUNDS = Integer.getInteger("netlife.rounds", 600);
  private static final Path SAMPLES = Path.of("src/test/resources/samples");
  private static final List<ColumnRole> ROLES = List.of(ColumnRole.values());
  private static final Pattern PIECE = Pattern.compile("(?s)\\s|[\\w.]+|.");
  private static final List<String> ODDITIES =
      List.of(
          "0",
          "-1",
          "1e400",
          "1e-9999",
          "99999999999999999999",
          "NA",
          "NaN",
          "null",
          "\"",
          "'",
          "\n",
          "\r",
          "\t",
          "\t\t",
          ",",
          ";",
          "#",
          "%",
          "*Matrix",
          "*Edgeslist",
          "[",
          "]",
          "{",
          "}",
          "(",
          "<",
          ">",
          "&e;",
          "&#0;",
          "<!DOCTYPE",
          "<!--",
          "\\u12",
          "😀",
          "\uFEFF",
          "\u001B",
          "lat",
          "lon",
          "battery",
          "z",
          "GEO",
          "EOF",
          "mains",
          "1,200",
          "->",
          "--",
          "subgraph",
          "/*",
          "node",
          "graph",
          "```",
          "|",
          "\\",
          ":",
          "*Network",
          "Total");

  static String[] samples() {
    return SAMPLES.toFile().list();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyReaderSurvives(String name) throws IOException {
    String original = Files.readString(SAMPLES.resolve(name));
    int read = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      String dialect =
          name.equals("site.csv") ? original.replace(';', ";\t ,".charAt(seed % 4)) : original;
      byte[] data = mangle(dialect, random);
      Map<ColumnRole, ColumnChoice> choices =
          seed % 5 > 0
              ? Map.of()
              : Map.of(
                  ROLES.get(random.nextInt(ROLES.size())),
                  new ColumnChoice(null, random.nextInt(5), BigDecimal.ONE, "", 0, "1"));
      read += attempt(data, choices, false) + attempt(data, choices, true);
    }
    assertThat(read)
        .as("some damage is harmless, and most is not")
        .isBetween(ROUNDS / 200, 3 * ROUNDS / 2);
  }

  /** 1 if the file was read. */
  private static int attempt(byte[] data, Map<ColumnRole, ColumnChoice> choices, boolean links) {
    String shown = new String(data, UTF_8);
    try {
      FileSettings settings = new FileSettings(choices, Optional.empty(), Set.of());
      DataFile file = new DataFile(TextFile.decode(data), settings);
      if (links) {
        LinkFile read = LinkFile.read(file, false);
        assertThat(read.links())
            .as(shown)
            .isNotEmpty()
            .allMatch(
                link ->
                    link.delivery() > 0 && link.delivery() <= 1 && !link.from().equals(link.to()));
        DataFile forNodes =
            new DataFile(
                TextFile.decode(data), new FileSettings(Map.of(), Optional.empty(), Set.of()));
        Optional<MemberKeys> keys =
            NodeFile.read(forNodes, Optional.of(settings), new Projection()).keys();
        if (keys.isPresent()) {
          assertThat(read.ends()).as(shown).containsAll(keys.get().idsOf(read.ends()).keySet());
        }
      } else {
        assertThat(NodeFile.read(file, Optional.empty(), new Projection()).sites())
            .as(shown)
            .isNotEmpty()
            .allMatch(site -> site.line() > 0)
            .map(Site::id)
            .doesNotHaveDuplicates()
            .doesNotContain("");
      }
      return 1;
    } catch (InputException e) {
      assertThat(e.getMessage()).as(shown).doesNotContain("Exception", "line 0", "line -", "\n");
      return 0;
    } catch (RuntimeException e) {
      throw new AssertionError(e + " on " + shown, e);
    }
  }

  private static byte[] mangle(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(MatchResult::group).toList());
    for (int edits = 1 + random.nextInt(4); edits > 0 && pieces.size() > 1; edits--) {
      int at = random.nextInt(pieces.size());
      int other = random.nextInt(pieces.size());
      String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
      switch (random.nextInt(12)) {
        case 0 -> pieces.subList(at + 1, pieces.size()).clear();
        case 1, 2 -> pieces.remove(at);
        case 3 -> Collections.swap(pieces, at, other);
        case 4, 5 -> pieces.set(at, pieces.get(other));
        case 6, 7 -> pieces.add(at, oddity);
        case 8 ->
            pieces.addAll(
                at, List.copyOf(pieces.subList(Math.min(at, other), Math.max(at, other))));
        default -> pieces.set(at, oddity);
      }
    }
    byte[] bytes = String.join("", pieces).getBytes(UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
