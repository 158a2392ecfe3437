package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of docs/goals.md says what the code does. */
class MethodTableTest {
  private final Solver solver = Solver.create();

  @Test
  void eachCellOfTheTableIsTrue() throws IOException {
    Map<String, List<String>> rows = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("../docs/goals.md"))) {
      List<String> cells = Stream.of(line.split("\\|", -1)).map(String::strip).toList();
      if (cells.size() > 10) {
        rows.put(cells.get(1).replace("`", ""), cells);
      }
    }
    List<String> heads = rows.get("Method");
    for (Method method : Method.values()) {
      for (int column = 2; column < heads.size() - 1; column++) {
        String head = heads.get(column);
        boolean works =
            Arrays.stream(Problem.Goal.values()).anyMatch(goal -> works(method, goal, head));
        assertThat(rows.get(method.id()).get(column).startsWith("yes"))
            .as("%s with %s", method, head)
            .isEqualTo(works);
      }
    }
  }

  /** On a small network that has the column's feature, and no other. */
  private boolean works(Method method, Problem.Goal goal, String column) {
    Radio radio =
        Radio.builder()
            .header(column.equals("Packets") ? 1 : 0)
            .idle(column.equals("Idle power") ? 1 : 0)
            .bitrate(column.equals("Bitrate") ? 1.5 : 100)
            .build();
    Node a = Node.onBattery("a", 50).using(radio).build();
    Node b =
        Node.onBattery("b", 50)
            .using(
                Radio.builder()
                    .receive(1)
                    .overhear(column.equals("Overhearing") ? Cost.perBit(1) : Cost.FREE)
                    .build())
            .build();
    Node base = Node.onMains("base").build();
    Network network =
        Network.withLinks(
            List.of(a, b, base),
            List.of(
                Link.of(a, b, 1),
                Link.of(a, base, column.equals("Variable power") ? 3 : 1),
                Link.of(b, base, 1)));
    List<Session> sessions = new ArrayList<>(List.of(Session.unicast("s", a, base, 1)));
    if (column.equals("Many sources")) {
      sessions.add(Session.unicast("t", b, base, 1));
    } else if (column.equals("Many sinks")) {
      sessions.add(Session.unicast("t", a, b, 1));
    } else if (column.equals("Trees") || List.of(Method.MLBA, Method.MLMA).contains(method)) {
      sessions.set(0, Session.broadcast("s", a, network, 1));
    }
    sessions.replaceAll(session -> session.lasting(1).withPacket(1));
    Problem unlimited =
        switch (goal) {
          case LIFETIME -> Problem.maximizeLifetime(network, sessions);
          case SUSTAIN -> Problem.sustain(network, sessions);
          case FAIR_LIFETIMES -> Problem.fairLifetimes(network, sessions);
          case FAIR_RATES -> Problem.fairRates(network, sessions, 1);
          case TOTAL_RATE -> Problem.totalRate(network, sessions, 1);
        };
    Problem problem =
        column.equals("Few routes") || method == Method.EXACT
            ? unlimited.with(Topology.single())
            : unlimited;
    boolean otherGoal =
        Arrays.stream(Problem.Goal.values())
            .anyMatch(
                other -> other != goal && other.name().replace('_', ' ').equalsIgnoreCase(column));
    return !otherGoal
        && method.objection(problem).isEmpty()
        && solver
            .solve(problem, Options.defaults().withMethod(method))
            .method()
            .equals(method.id());
  }
}
