package org.netlife.dsl.ide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.fix.QuickFixes;
import org.netlife.dsl.ide.live.LiveModel;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.solver.Solver;

/** Short ways from a text to what the tests look at. */
final class Texts {
  static final Language LANGUAGE = Language.create();

  private Texts() {}

  static Structure structure(String text) {
    return new Structure(LANGUAGE.reader(), text);
  }

  static List<Finding> findings(String text) {
    return findings(text, Path.of("../examples/model.net"));
  }

  static List<Finding> findings(String text, Path file) {
    return LANGUAGE.checker().check(text, file).diagnostics().stream()
        .map(new QuickFixes(structure(text))::find)
        .toList();
  }

  static List<String> examples() {
    return Example.ALL.stream()
        .map(example -> new String(Example.content(example.file()), UTF_8))
        .toList();
  }

  static Snapshot solved(String text) {
    Chores chores = new Chores();
    try (LiveModel model =
        new LiveModel(
            chores.host(Solver.create(), Long.MAX_VALUE),
            Path.of("../examples/model.net"),
            changed -> {})) {
      model.edit(text);
      chores.runAll();
      return model.snapshot();
    }
  }
}
