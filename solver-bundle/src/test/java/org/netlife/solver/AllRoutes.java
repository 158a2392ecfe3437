package org.netlife.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Brute force: tries every choice of a neighbour for every node, and hands the routes to GLPK. */
final class AllRoutes {
  private final Sketch sketch;
  private final Path folder;
  private final int size;
  private final double[][] costs;
  private final double span;

  /** By flow: what each route draws at value 1, as each node's energy and then its airtime. */
  private final List<List<double[]>> byFlow = new ArrayList<>();

  /** By session: the same for each choice of one neighbour for each node. */
  private final List<List<double[]>> bySession = new ArrayList<>();

  AllRoutes(Sketch sketch, Path folder) {
    this.sketch = sketch;
    this.folder = folder;
    size = sketch.devices.size();
    costs = new double[size][size];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Sketch.NONE));
    sketch
        .allWires()
        .forEach(
            wire ->
                costs[wire.from()][wire.to()] =
                    Math.min(wire.cost(), costs[wire.from()][wire.to()]));
    span = sketch.traffic.stream().mapToDouble(this::time).max().orElseThrow();
    for (int session = 0; session < sketch.traffic.size(); session++) {
      Sketch.Traffic traffic = sketch.traffic.get(session);
      boolean tree = sketch.trees.contains(session);
      bySession.add(draws(traffic, tree, tree ? traffic.sinks() : traffic.sources()));
      for (int source : traffic.sources()) {
        byFlow.add(tree ? bySession.get(session) : draws(traffic, false, List.of(source)));
      }
    }
  }

  int count() {
    return byFlow.stream().mapToInt(List::size).sum();
  }

  double single() {
    return best(bySession, 0, new double[2 * size]);
  }

  double oneForEachFlow() {
    return best(byFlow, 0, new double[2 * size]);
  }

  double multiple() throws Exception {
    return Glpk.optimum(program("V", flow -> "V") + "End\n", folder);
  }

  /** No route carries more than the finite value with no limit. */
  double atMost(int routes, double unlimited) throws Exception {
    StringBuilder text = new StringBuilder(program("V", flow -> "V"));
    StringBuilder binaries = new StringBuilder("Binary\n");
    for (int flow = 0; flow < byFlow.size(); flow++) {
      StringBuilder count = new StringBuilder();
      for (int route = 0; route < byFlow.get(flow).size(); route++) {
        String name = flow + "_" + route;
        text.append("x" + name + Glpk.term(-1.001 * unlimited, "z" + name) + " <= 0\n");
        count.append(Glpk.term(1, "z" + name));
        binaries.append("z" + name + "\n");
      }
      text.append(count + " <= " + routes + "\n");
    }
    return Glpk.optimum(text + binaries.toString() + "End\n", folder);
  }

  /**
   * The most of the goal, with each flow at the variable {@code t} and its place. V is 0 or given.
   */
  double withOwnLevels(String goal, String more) throws Exception {
    return Glpk.optimum(program(goal, flow -> "t" + flow) + more + "End\n", folder);
  }

  private String program(String goal, IntFunction<String> level) {
    StringBuilder text = new StringBuilder("Maximize\n " + goal + "\nSubject To\n");
    for (int flow = 0; flow < byFlow.size(); flow++) {
      for (int route = 0; route < byFlow.get(flow).size(); route++) {
        text.append(Glpk.term(1, "x" + flow + "_" + route));
      }
      text.append(" - " + level.apply(flow) + " = 0\n");
    }
    for (int row = 0; row < 2 * size; row++) {
      Sketch.Device device = sketch.devices.get(row % size);
      if ((row < size ? device.battery : device.bitrate) != Sketch.NONE) {
        for (int flow = 0; flow < byFlow.size(); flow++) {
          for (int route = 0; route < byFlow.get(flow).size(); route++) {
            text.append(Glpk.term(byFlow.get(flow).get(route)[row], "x" + flow + "_" + route));
          }
        }
        text.append(Glpk.term((row < size ? device.idle : -device.bitrate) * span, "V"));
        text.append(row < size ? " + left" + row + " = " + device.battery + "\n" : " <= 0\n");
      }
    }
    return text.toString();
  }

  private double best(List<List<double[]>> choices, int from, double[] drawn) {
    double value = Double.POSITIVE_INFINITY;
    for (int node = 0; node < size; node++) {
      Sketch.Device device = sketch.devices.get(node);
      value =
          Math.min(
              value,
              drawn[size + node] > device.bitrate * span * (1 + 1e-9)
                  ? 0
                  : device.battery / (drawn[node] + device.idle * span));
    }
    if (from == choices.size() || value == 0) {
      return value;
    }
    return choices.get(from).stream()
        .mapToDouble(
            more ->
                best(
                    choices,
                    from + 1,
                    IntStream.range(0, 2 * size)
                        .mapToDouble(row -> drawn[row] + more[row])
                        .toArray()))
        .max()
        .orElse(0);
  }

  private double time(Sketch.Traffic traffic) {
    return sketch.sustain ? traffic.duration() : 1;
  }

  /** Without those that draw at least as much as another everywhere. */
  private List<double[]> draws(Sketch.Traffic traffic, boolean tree, List<Integer> terminals) {
    List<double[]> found = new ArrayList<>();
    List<Integer> roots = tree ? traffic.sources() : traffic.sinks();
    int[] neighbours = new int[size];
    for (long choice = 0; choice < Math.pow(size, size - roots.size()); choice++) {
      long rest = choice;
      for (int node = 0; node < size; node++) {
        neighbours[node] = roots.contains(node) ? -1 : (int) (rest % size);
        rest /= roots.contains(node) ? 1 : size;
      }
      draw(tree, terminals, neighbours)
          .map(
              drawn ->
                  Arrays.stream(drawn).map(each -> each * traffic.rate() * time(traffic)).toArray())
          .filter(drawn -> found.stream().noneMatch(other -> isWithin(other, drawn)))
          .ifPresent(
              drawn -> {
                found.removeIf(other -> isWithin(drawn, other));
                found.add(drawn);
              });
    }
    return found;
  }

  private boolean isWithin(double[] one, double[] other) {
    for (int row = 0; row < one.length; row++) {
      Sketch.Device device = sketch.devices.get(row % size);
      if (one[row] > other[row] && (row < size ? device.battery : device.bitrate) != Sketch.NONE) {
        return false;
      }
    }
    return true;
  }

  private Optional<double[]> draw(boolean tree, List<Integer> terminals, int[] neighbours) {
    int[] uses = new int[size];
    for (int terminal : terminals) {
      int hops = 0;
      for (int node = terminal; neighbours[node] >= 0; node = neighbours[node]) {
        int next = neighbours[node];
        if (++hops > size
            || (tree ? costs[next][node] : costs[node][next]) == Sketch.NONE
            || (neighbours[next] >= 0 && sketch.devices.get(next).leaf)) {
          return Optional.empty();
        }
        uses[node] = tree ? 1 : uses[node] + 1;
      }
    }
    double[] drawn = new double[2 * size];
    DoubleBinaryOperator join = tree && !sketch.directional ? Math::max : Double::sum;
    for (int node = 0; node < size; node++) {
      if (uses[node] > 0) {
        int sender = tree ? neighbours[node] : node;
        drawn[sender] =
            join.applyAsDouble(
                drawn[sender], uses[node] * costs[sender][tree ? node : neighbours[node]]);
        drawn[size + sender] = join.applyAsDouble(drawn[size + sender], uses[node]);
      }
    }
    for (int node = 0; node < size; node++) {
      if (uses[node] > 0) {
        int receiver = tree ? node : neighbours[node];
        drawn[receiver] += uses[node] * sketch.devices.get(receiver).receive;
        drawn[size + receiver] += uses[node];
      }
    }
    return Optional.of(drawn);
  }
}
