package org.netlife.dsl.ide.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.text.AnswerText;
import org.netlife.report.text.ScheduleTable;
import org.netlife.runner.Answer;

/** The answers to a model's objectives, with what the editors show of them. */
public final class Results {
  private final QuantityFormat figures;
  private final List<Solved> objectives = new ArrayList<>();

  /** One objective. */
  public record Solved(
      Answer answer, AnswerText text, NodeWords nodes, NetworkMap map, ScheduleTable schedule) {
    public String name() {
      return answer.objective().name();
    }

    /** The text, and after it the notes on the result. */
    public String withNotes(String opening) {
      return String.join(" ", Stream.concat(Stream.of(opening), text.notes().stream()).toList());
    }

    /** The whole plan, and then each of its trees. */
    public List<String> steps() {
      return Stream.concat(Stream.of("All trees"), schedule.turns().stream().map(schedule::title))
          .toList();
    }

    /** With the map of one of the {@link #steps()}. */
    public Solved at(int step) {
      return step == 0
          ? this
          : new Solved(
              answer, text, nodes, map.only(schedule.turns().get(step - 1).tree()), schedule);
    }
  }

  Results(List<Answer> answers, QuantityFormat figures) {
    this.figures = figures;
    for (Answer answer : answers) {
      AnswerText text = new AnswerText(answer, figures);
      objectives.add(
          new Solved(
              answer,
              text,
              new NodeWords(answer.result(), text, figures),
              new NetworkMap(answer.objective().problem(), answer.result()),
              new ScheduleTable(answer.result(), figures)));
    }
  }

  public QuantityFormat figures() {
    return figures;
  }

  /** In file order. */
  public List<Solved> objectives() {
    return objectives;
  }

  /** A paragraph for each objective, on a node, a member or a whole {@code nodes} statement. */
  public List<String> aboutNodes(String name) {
    List<String> paragraphs = new ArrayList<>();
    for (Solved solved : objectives) {
      solved.nodes().details(name).ifPresent(text -> paragraphs.add(prefix(solved) + text));
    }
    return paragraphs;
  }

  /** As the command prints it. */
  public Optional<String> report(String objective) {
    return objectives.stream()
        .filter(solved -> solved.name().equals(objective))
        .findFirst()
        .map(solved -> String.join("\n", solved.text().body(false)).stripIndent());
  }

  /** Says which objective is meant, where there are several. */
  String prefix(Solved solved) {
    return objectives.size() > 1 ? solved.name() + ": " : "";
  }
}
