package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes that are large enough for most batteries to get no row, against GLPK's whole program. */
class LossyMeshTest {
  private static final int NODES = 70;
  private static final double SEND = 5;
  private static final double RECEIVE = 3;
  private static final double MISS = 1;
  private static final double OVERHEAR = 0.5;

  /** Of the lifetime in the objective. With less, GLPK's tolerance stops it short. */
  private static final double WEIGHT = 1000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void lastsAsLongAsGlpkSays(int seed) throws Exception {
    Random random = new Random(seed);
    Radio radio =
        Radio.builder()
            .transmit(Cost.perPacket(SEND))
            .receive(Cost.perPacket(RECEIVE))
            .miss(Cost.perPacket(MISS))
            .overhear(Cost.perPacket(OVERHEAR))
            .acknowledged()
            .build();
    List<Node> nodes =
        new ArrayList<>(List.of(Node.onMains("sink").at(Position.of(0, 0)).using(radio).build()));
    for (int at = 1; at < NODES; at++) {
      Position place = Position.of(at % 10, Math.floorDiv(at, 10));
      nodes.add(
          Node.onBattery("n" + at, 1e4 * (1 + 3 * random.nextDouble()))
              .at(place)
              .using(radio)
              .build());
    }
    double[][] delivery = new double[NODES][NODES];
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < NODES; from++) {
      for (int to = 0; to < NODES; to++) {
        double length =
            nodes
                .get(from)
                .position()
                .orElseThrow()
                .distanceTo(nodes.get(to).position().orElseThrow());
        if (from != to && length < 2.5 && (length < 1.5 || random.nextInt(5) > 0)) {
          delivery[from][to] = (0.7 + 0.3 * random.nextDouble()) / length;
          links.add(
              Link.between(nodes.get(from), nodes.get(to)).delivery(delivery[from][to]).build());
        }
      }
    }
    Session readings = Session.gather("readings", nodes, nodes.subList(0, 1), 16).withPacket(16);

    Result result =
        Solver.create()
            .solve(Problem.maximizeLifetime(Network.withLinks(nodes, links), List.of(readings)));

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.value())
        .isCloseTo(Glpk.optimum(program(nodes, delivery), folder) / WEIGHT, withinPercentage(1e-4));
  }

  /** A variable counts the packets on a link. Each node makes one in unit time. */
  private static String program(List<Node> nodes, double[][] delivery) {
    StringBuilder text = new StringBuilder("Maximize\n" + Glpk.term(WEIGHT, "T") + "Subject To\n");
    for (int node = 1; node < NODES; node++) {
      StringBuilder balance = new StringBuilder(Glpk.term(-1, "T"));
      for (int from = 1; from < NODES; from++) {
        for (int to = 0; to < NODES; to++) {
          double p = delivery[from][to];
          double attempts = 1 / (p * delivery[to][from]);
          double each =
              node == from
                  ? SEND
                  : node == to ? p * RECEIVE + (1 - p) * MISS : delivery[from][node] * OVERHEAR;
          if (Double.isFinite(attempts) && each > 0) {
            text.append(Glpk.term(attempts * each, "x" + from + "_" + to));
            balance.append(
                node == from || node == to
                    ? Glpk.term(node == from ? 1 : -1, "x" + from + "_" + to)
                    : "");
          }
        }
      }
      text.append(" <= ")
          .append(nodes.get(node).battery())
          .append('\n')
          .append(balance)
          .append(" = 0\n");
    }
    return text.append("End\n").toString();
  }
}
