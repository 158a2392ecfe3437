package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Beyond brute force, against GLPK. By Edmonds's theorem, links' times make up trees exactly if
 * they can carry a flow of the whole lifetime to each node in turn.
 */
class DirectionalBroadcastTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void lastsAsLongAsTheLinksCanFeedEveryNode(int seed, @TempDir Path folder) throws Exception {
    Sketch sketch = Sketch.orda(seed, 18);
    sketch.directional = true;
    for (Sketch.Device device : sketch.devices) {
      device.range = 55;
      device.receive = 40 * (seed % 3);
      device.idle = 30 * (seed % 2);
    }
    sketch.devices.get(0).battery *= 10;

    Result result = Solver.create().solve(sketch.build());

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.value())
        .isCloseTo(Glpk.optimum(program(sketch), folder), withinPercentage(1e-4));
  }

  /** Pricing trees one by one would not end on this in any test's time. */
  @Test
  void aLargeNetworkIsProvedWithAtMostOneTreeForEachBattery() {
    Sketch sketch = Sketch.orda(3, 150);
    sketch.directional = true;

    Result result = Solver.create().solve(sketch.build());

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.flows().get(0).routes()).hasSizeBetween(2, 150);
  }

  private static String program(Sketch sketch) {
    List<Sketch.Wire> wires = sketch.allWires();
    int nodes = sketch.devices.size();
    StringBuilder text = new StringBuilder("Maximize\nT\nSubject To\n");
    for (int node = 0; node < nodes; node++) {
      Sketch.Device device = sketch.devices.get(node);
      text.append(Glpk.term(device.idle + (node == 0 ? 0 : device.receive), "T"));
      for (int wire = 0; wire < wires.size(); wire++) {
        text.append(
            wires.get(wire).from() == node ? Glpk.term(wires.get(wire).cost(), "x" + wire) : "");
      }
      text.append(" <= " + device.battery + "\n");
    }
    for (int target = 1; target < nodes; target++) {
      for (int wire = 0; wire < wires.size(); wire++) {
        text.append("f" + target + "_" + wire + " - x" + wire + " <= 0\n");
      }
      for (int node = 1; node < nodes; node++) {
        for (int wire = 0; wire < wires.size(); wire++) {
          int inflow =
              (wires.get(wire).to() == node ? 1 : 0) - (wires.get(wire).from() == node ? 1 : 0);
          text.append(inflow == 0 ? "" : Glpk.term(inflow, "f" + target + "_" + wire));
        }
        text.append(node == target ? " - T = 0\n" : " = 0\n");
      }
    }
    return text + "End\n";
  }
}
