package org.netlife.dsl.compile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.diagnostic.Span;
import org.netlife.dsl.net.Expect;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.ObjectiveBlock;
import org.netlife.dsl.net.SessionList;
import org.netlife.dsl.net.SessionReference;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.net.Setting;
import org.netlife.solver.Network;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;

/** Compiles the {@code objective} blocks. */
final class Objectives {
  private final Reporter reporter;
  private final Quantities quantities;
  private final Model model;
  private final Names sessionNames;

  /** An objective that has been checked, but has no network yet. */
  record Draft(
      String name,
      Span span,
      boolean sustain,
      List<SessionStatement> sessions,
      Options options,
      List<Expectation> expectations) {
    CompiledObjective on(Network network, Map<SessionStatement, Session> compiled) {
      List<Session> traffic =
          sessions.stream().map(session -> Objects.requireNonNull(compiled.get(session))).toList();
      Problem problem =
          sustain ? Problem.sustain(network, traffic) : Problem.maximizeLifetime(network, traffic);
      return new CompiledObjective(name, span, problem, options, expectations);
    }
  }

  Objectives(Reporter reporter, Quantities quantities, Model model) {
    this.reporter = reporter;
    this.quantities = quantities;
    this.model = model;
    sessionNames = new Names(reporter, "session", model.getSessions());
  }

  List<Draft> compile() {
    List<ObjectiveBlock> blocks = model.getObjectives();
    reporter.require(Limit.OBJECTIVES, blocks);
    Names.reportDuplicates(reporter, "objective", blocks);
    return blocks.stream().map(this::compile).toList();
  }

  private Draft compile(ObjectiveBlock block) {
    Settings settings = new Settings(reporter, block.getSettings());
    Span span = reporter.place(block, "name");
    if (!settings.has("maximize") && !settings.has("sustain")) {
      reporter.report(
          Code.MISSING_GOAL,
          span,
          "Objective %s has no goal. Add 'maximize lifetime' or 'sustain'."
              .formatted(block.getName()));
    }
    if (model.getSessions().isEmpty() && !settings.has("sessions")) {
      reporter.report(
          Code.NO_SESSION,
          span,
          "Objective %s has no traffic to carry. Add 'session NAME gather from ... to ...'."
              .formatted(block.getName()));
    }
    List<SessionStatement> sessions =
        settings.get("sessions", SessionList.class).map(this::listed).orElse(model.getSessions());
    if (settings.has("sustain")) {
      sessions.forEach(session -> requireDuration(session, block));
    }
    return new Draft(
        block.getName(),
        span,
        settings.has("sustain"),
        sessions,
        options(settings),
        expectations(block));
  }

  private List<SessionStatement> listed(SessionList list) {
    Set<SessionStatement> sessions = new LinkedHashSet<>();
    for (SessionReference entry : list.getEntries()) {
      if (sessionNames.found(entry.getTarget(), entry, "target")
          && !sessions.add(entry.getTarget())) {
        reporter.report(
            Code.DUPLICATE_NAME,
            entry,
            "Session %s is listed twice. For twice the traffic, double its rate."
                .formatted(entry.getTarget().getName()));
      }
    }
    return List.copyOf(sessions);
  }

  private void requireDuration(SessionStatement session, ObjectiveBlock objective) {
    if (session.getSettings().stream().noneMatch(setting -> setting.getKey().equals("for"))) {
      reporter.report(
          Code.MISSING_DURATION,
          reporter.place(session, "name"),
          "Objective %s is to sustain session %s, but for how long? Add 'for' and a time."
              .formatted(objective.getName(), session.getName()));
    }
  }

  private Options options(Settings settings) {
    double gap = settings.value("gap").map(q -> quantities.read(q, Figure.GAP)).orElse(0.0);
    Options options = Options.defaults().withGap(gap);
    return settings
        .value("time")
        .map(limit -> quantities.read(limit, Figure.TIME_LIMIT))
        .map(seconds -> options.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9))))
        .orElse(options);
  }

  private List<Expectation> expectations(ObjectiveBlock block) {
    List<Expectation> expectations = new ArrayList<>();
    for (Setting setting : block.getSettings()) {
      if (setting instanceof Expect expect) {
        Figure figure = expect.isOnRate() ? Figure.LEAST_RATE : Figure.LEAST_LIFETIME;
        expectations.add(
            new Expectation(
                reporter.place(expect),
                reporter.text(expect),
                expect.isOnRate(),
                quantities.read(expect.getValue(), figure)));
      }
    }
    return expectations;
  }
}
