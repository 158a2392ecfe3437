package org.netlife.dsl.ide.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.report.text.UnmetObjectives;
import org.netlife.solver.Result;

/** Puts results at the statements that they are about. It reads nothing but the solver's API. */
record Notes(Structure structure, Results results) {
  /** With more statements than this, only those of limiting nodes get a note. */
  private static final int MOST_NODE_NOTES = 2_000;

  /** Sessions and nodes get notes for the first few objectives only, to fit a line. */
  private static final int MOST_OBJECTIVES = 4;

  List<Note> all() {
    List<Note> notes = new ArrayList<>();
    for (Results.Solved solved : results.objectives()) {
      String text =
          solved.text().headline() + " Method: " + solved.answer().result().method() + ".";
      notes.add(
          note(
              Note.Kind.OBJECTIVE,
              Occurrence.Kind.OBJECTIVE,
              solved.name(),
              solved.withNotes(text)));
    }
    for (Results.Solved solved : results.objectives().stream().limit(MOST_OBJECTIVES).toList()) {
      addSessions(solved, notes);
      addNodes(solved, notes);
    }
    return notes;
  }

  /** Infeasible objectives and missed expectations. */
  List<Diagnostic> unmet() {
    return results.objectives().stream()
        .flatMap(solved -> new UnmetObjectives(solved.answer(), results.figures()).all().stream())
        .toList();
  }

  private void addSessions(Results.Solved solved, List<Note> notes) {
    Map<String, List<Result.Flow>> bySession = new HashMap<>();
    for (Result.Flow flow : solved.answer().result().flows()) {
      bySession.computeIfAbsent(flow.session().name(), key -> new ArrayList<>()).add(flow);
    }
    bySession.forEach(
        (name, flows) ->
            notes.add(
                note(
                    Note.Kind.SESSION,
                    Occurrence.Kind.SESSION,
                    name,
                    results.prefix(solved) + carried(flows))));
  }

  private String carried(List<Result.Flow> flows) {
    int routes = flows.stream().mapToInt(flow -> flow.routes().size()).sum();
    if (routes == 0) {
      return "not carried";
    }
    double shortest = flows.stream().mapToDouble(Result.Flow::lifetime).min().orElseThrow();
    return "%s over %s, %s in all, %s"
        .formatted(
            Words.counted(flows.size(), "flow"),
            Words.counted(routes, flows.get(0).session().isTree() ? "tree" : "route"),
            results.figures().rate(flows.stream().mapToDouble(Result.Flow::rate).sum()),
            Double.isInfinite(shortest)
                ? "without end"
                : "for " + results.figures().time(shortest));
  }

  private void addNodes(Results.Solved solved, List<Note> notes) {
    Map<String, Occurrence> declared = structure.declarations(Occurrence.Kind.NODE);
    String prefix = results.prefix(solved);
    declared.forEach(
        (name, declaration) -> {
          List<String> limits = solved.nodes().limits(name);
          if (!limits.isEmpty()) {
            notes.add(
                new Note(
                    Note.Kind.LIMIT, declaration.region(), prefix + String.join("\n", limits)));
          }
          if (declared.size() <= MOST_NODE_NOTES || !limits.isEmpty()) {
            solved
                .nodes()
                .summary(name)
                .map(
                    text ->
                        new Note(Note.Kind.NODE, declaration.statement().region(), prefix + text))
                .ifPresent(notes::add);
          }
        });
  }

  private Note note(Note.Kind kind, Occurrence.Kind of, String name, String text) {
    Occurrence declaration = Objects.requireNonNull(structure.declarations(of).get(name));
    return new Note(kind, declaration.statement().region(), text);
  }
}
