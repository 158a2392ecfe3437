package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.DiagnosticText;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.syntax.Salvage;
import org.netlife.dsl.syntax.SyntaxCheck;

class MangledTextTest {
  private static final int ROUNDS = Integer.getInteger("netlife.rounds", 1000);
  private static final Pattern PIECE = Pattern.compile("(?s)\\s+|[\\w.]+|.");
  private static final List<String> ODDITIES =
      List.of(
          "0",
          "-1",
          "1e400",
          "1e-400",
          "1e30",
          "0.5",
          "99999999999999999999",
          "^",
          "..",
          "\"",
          "/*",
          "//",
          "%",
          "\r",
          "\t",
          "\u001B",
          "😀",
          "\uFEFF",
          "<->",
          "except",
          "every",
          "at",
          "[1]",
          "/m",
          "leaf",
          ",",
          ";",
          "#",
          "+");

  private final Injector injector = new NetStandaloneSetup().createInjectorAndDoEMFRegistration();

  @ParameterizedTest
  @ValueSource(
      strings = {"orchard", "two-relays", "warehouse", "bridge", "factory", "farm", "heuristics"})
  void aMangledModelGivesDiagnosticsAndNeverAnException(String example) throws IOException {
    Path file = Path.of("../examples", example + ".net");
    String original = Files.readString(file).replaceAll("//.*", "");
    IParser parser = injector.getInstance(IParser.class);
    SyntaxCheck syntax = injector.getInstance(SyntaxCheck.class);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = mangle(original, new Random(seed));

      CheckedModel checked = Models.CHECKER.check(text, file);

      assertSound(checked, text);
      Salvage salvage = syntax.check(checked.source());
      assertThat(
              salvage.text().filter(kept -> parser.parse(new StringReader(kept)).hasSyntaxErrors()))
          .as("what is salvaged from %s parses", text)
          .isEmpty();
      assertThat(!salvage.errors().isEmpty())
          .as("the syntax check agrees with the parser on %s", text)
          .isEqualTo(text.isBlank() || parser.parse(new StringReader(text)).hasSyntaxErrors());
      refused += checked.compiled().isEmpty() ? 1 : 0;
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS - 1);
  }

  @Test
  void aMangledDataFileGivesDiagnosticsAndNeverAnException(@TempDir Path folder)
      throws IOException {
    String original = Files.readString(Path.of("../examples/bridge.csv"));
    Path model = Files.copy(Path.of("../examples/bridge.net"), folder.resolve("bridge.net"));
    for (int seed = 0; seed < ROUNDS; seed++) {
      String dialect = original.replace(',', ",; \t".charAt(seed % 4));
      String data = mangle(dialect, new Random(seed));
      Files.writeString(folder.resolve("bridge.csv"), data);

      assertSound(Models.CHECKER.check(model), data);
    }
  }

  private static void assertSound(CheckedModel checked, String input) {
    List<Diagnostic> found = checked.diagnostics();
    assertThat(checked.compiled().isEmpty())
        .as(input)
        .isEqualTo(found.stream().anyMatch(Diagnostic::isError));
    for (Diagnostic diagnostic : found) {
      assertThat(DiagnosticText.lines("f", checked.source(), diagnostic).get(0))
          .as(input)
          .matches("f:\\d+:\\d+: (error|warning): \\P{Cc}+ \\[[a-z-]+]")
          .doesNotContain("RULE_", "EOF", "null");
    }
  }

  private static String mangle(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(MatchResult::group).toList());
    for (int edits = 1 + random.nextInt(3); edits > 0 && pieces.size() > 1; edits--) {
      int at = random.nextInt(pieces.size());
      int other = random.nextInt(pieces.size());
      String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
      switch (random.nextInt(12)) {
        case 0 -> pieces.subList(at + 1, pieces.size()).clear();
        case 1, 2 -> pieces.remove(at);
        case 3, 4 -> Collections.swap(pieces, at, other);
        case 5, 6 -> pieces.set(at, pieces.get(other));
        case 7, 8 -> pieces.add(at, oddity);
        case 9 ->
            pieces.addAll(at, List.copyOf(pieces.subList(at, Math.min(pieces.size(), at + 9))));
        default -> pieces.set(at, oddity);
      }
    }
    return String.join("", pieces);
  }
}
