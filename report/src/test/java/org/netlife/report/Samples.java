package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.ModelChecker;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.runner.Answer;
import org.netlife.runner.FailureStudy;
import org.netlife.runner.ModelSolver;
import org.netlife.runner.Outcome;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Position;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;
import org.netlife.solver.Solver;

/** Solved models for the tests. */
final class Samples {
  /** Each would be markup, an escape or a formula in one of the formats. */
  static final List<String> ODD_NAMES =
      List.of(
          "<img src=x>",
          "</svg><b>&amp;",
          "a\"b'c, d",
          "\\N\\",
          "=1+1",
          "@A1",
          "-2",
          "+3",
          "]]>--> «x»",
          "節點");

  private static final ModelChecker CHECKER = ModelChecker.standalone();

  private Samples() {}

  static Outcome solve(String text) {
    return solve(CHECKER.check(text, Path.of("model.net")));
  }

  static Outcome example(String name) {
    return solve(CHECKER.check(Path.of("../examples", name + ".net")));
  }

  static Outcome withFailures(Outcome solved) {
    return new FailureStudy(CompiledObjective::options, (objective, done) -> {}).of(solved);
  }

  static Answer first(Outcome outcome) {
    return outcome.answers().orElseThrow().get(0);
  }

  /** Of every example, and of every network from the papers. */
  static List<Answer> published() {
    try (Stream<Path> examples = Files.list(Path.of("../examples"));
        Stream<Path> cases = Files.list(Path.of("../cli/src/test/resources/cases"))) {
      return Stream.concat(examples, cases)
          .filter(file -> file.toString().endsWith(".net"))
          .sorted()
          .flatMap(file -> solve(CHECKER.check(file)).answers().orElseThrow().stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Motes at a constant density round a gateway. */
  static String field(int motes) {
    long half = Math.round(11 * Math.sqrt(motes));
    return """
    network Field {
        radio { transmit 50 nJ/bit + 100 pJ/bit * distance^2 receive 50 nJ/bit range 60 m }
        node gateway at (%d, %d) mains
        nodes motes random %d in %d m by %d m seed 1 battery 2500 mAh at 3 V
    }
    session readings gather from motes to gateway rate 36 B every 10 s
    objective life { maximize lifetime expect lifetime >= 1 year }
    """
        .formatted(half, half, motes, 2 * half, 2 * half);
  }

  /** Sources with odd names, each linked to one sink. The language itself allows fewer of them. */
  static Outcome oddlyNamed(List<String> names) {
    Node sink = Node.onMains("sink").build();
    List<Node> sources = names.stream().map(name -> Node.onBattery(name, 10).build()).toList();
    Network network =
        Network.withLinks(
            Stream.concat(sources.stream(), Stream.of(sink)).toList(),
            sources.stream().map(source -> Link.of(source, sink, 1)).toList());
    Session session = Session.gather(names.get(0), sources, List.of(sink), 1);
    Answer answer = answer(names.get(1), Problem.maximizeLifetime(network, List.of(session)));
    return new Outcome(
        example("two-relays").checked(), List.of(), Optional.of(List.of(answer, answer)));
  }

  /** In joules and bits, with any goal and any mix of features. Empty if it cannot be solved. */
  static Optional<Answer> random(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<Node> nodes = nodes(random);
    List<Link> links = new ArrayList<>();
    for (int count = 5 * nodes.size(); count > 0; count--) {
      Collections.shuffle(nodes, random);
      links.add(Link.of(nodes.get(0), nodes.get(1), 1e-8 * random.nextInt(50)));
    }
    Network network =
        random.nextBoolean() ? Network.withImpliedLinks(nodes) : Network.withLinks(nodes, links);
    List<Session> sessions = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      Collections.shuffle(nodes, random);
      int sinks = 1 + random.nextInt(2);
      List<Node> sources = nodes.subList(sinks, sinks + 1 + random.nextInt(nodes.size() - sinks));
      sessions.add(
          Session.gather(
                  "s" + count,
                  sources,
                  nodes.subList(0, sinks),
                  Math.pow(10, 3 * random.nextDouble()))
              .lasting(1e6 * (1 + random.nextInt(30))));
    }
    Problem problem =
        switch (random.nextInt(5)) {
          case 0 -> Problem.maximizeLifetime(network, sessions);
          case 1 -> Problem.sustain(network, sessions);
          case 2 -> Problem.fairLifetimes(network, sessions);
          case 3 -> Problem.fairRates(network, sessions, 1e7);
          default -> Problem.totalRate(network, sessions, 1e7);
        };
    return problem.objection().isPresent()
        ? Optional.empty()
        : Optional.of(answer("seed" + seed, problem));
  }

  /** A small mesh of real radios, with any goal on paths and any mix of their settings. */
  static String realMesh(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    UnaryOperator<String> perhaps = setting -> random.nextBoolean() ? setting : "";
    StringBuilder links = new StringBuilder();
    for (int count = random.nextBoolean() ? 0 : 6; count > 0; count--) {
      links.append(
          "link n[%d] <-> n[%d] delivery %d%% %s link n[%1$d] -> n[%d] delivery 50%%\n"
              .formatted(
                  count,
                  count % 6 + 1,
                  50 + random.nextInt(51),
                  perhaps.apply("receive 300 uJ/packet"),
                  (count + 1) % 6 + 1));
    }
    String radio =
        Stream.of(
                "header 28 B",
                "acknowledged",
                "miss 60 uJ/packet",
                "overhear 20 mW",
                "idle 9 uW",
                "duty 0.05%")
            .map(perhaps)
            .collect(Collectors.joining(" "));
    List<String> goals =
        List.of(
            "maximize lifetime",
            "sustain",
            "maximize fair rates for 1 year",
            "maximize total rate for 1 year");
    return """
    network Mesh {
        radio {
            transmit 100 uJ/packet + 1 uJ/B + 100 pJ/bit * distance^2
            receive 110 uJ/packet + 0.7 uJ/B
            bitrate 250 kbit/s
            %s
        }
        nodes n random 6 in 300 m by 300 m seed %d battery 9 kJ %s
        node n[1] mains
        %s
    }
    session small gather from n to n[1] rate 10 B every %d s %s for 1 year
    session large gather from n[3], n[4] to n[1] rate 90 B every 1 min %s for 2 years
    session other unicast from n[5] to n[2] rate 90 B every 5 min for 1 year
    objective seed%2$d { %s }
    """
        .formatted(
            radio,
            seed,
            perhaps.apply("leak 2% every 1 year"),
            links,
            2 + random.nextInt(20),
            perhaps.apply("sensing 200 uJ"),
            perhaps.apply("sensing 5 mJ"),
            goals.get(random.nextInt(goals.size())));
  }

  private static List<Node> nodes(Random random) {
    Radio.Builder radio = Radio.builder().transmit(50e-9, 1.3e-15, 4).receive(50e-9);
    radio.idle(random.nextInt(3) == 0 ? 5e-6 : 0).range(random.nextBoolean() ? 350 : 1000);
    if (random.nextInt(3) == 0) {
      radio.bitrate(1000 * (1 + random.nextInt(9)));
    }
    List<Node> nodes = new ArrayList<>();
    for (int count = 4 + random.nextInt(12); count > 0; count--) {
      Node.Builder node =
          random.nextInt(6) == 0
              ? Node.onMains("n" + count)
              : Node.onBattery("n" + count, Math.pow(10, 2 + 3 * random.nextDouble()));
      node.at(Position.of(500 * random.nextDouble(), 500 * random.nextDouble()))
          .using(radio.build());
      nodes.add((random.nextInt(8) == 0 ? node.leaf() : node).build());
    }
    return nodes;
  }

  private static Answer answer(String name, Problem problem) {
    return new Answer(
        new CompiledObjective(name, Span.WHOLE_FILE, problem, Options.defaults(), List.of()),
        Solver.create().solve(problem));
  }

  private static Outcome solve(CheckedModel checked) {
    Outcome outcome = new ModelSolver(Solver.create()).solveAll(checked);
    assertThat(outcome.answers()).as("%s", outcome.diagnostics()).isPresent();
    return outcome;
  }
}
