package org.netlife.solver.internal;
import java.util.ArrayList;
import org.netlife.solver.internal.proof.LevelProof;
import java.util.List;
import org.netlife.solver.Node;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.plan.Plan;
import org.netlife.solver.Result;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sorts a result's flows into levels. */
final class Levels {
  private record Item(double value, List<Result.Flow> flows, List<Node> limits, boolean isProved) implements Result.Level {}

  private Levels() {}

  /** The flows are in the plan's order. {@code proof} is null where nothing is proved. */
  static List<Result.Level> of(Plan plan, List<Result.Flow> flows, @Nullable LevelProof proof) {
    SortedMap<Double, List<Integer>> byLevel = new TreeMap<>();
    for (int flow = 0; flow < flows.size(); flow++) {
      byLevel.computeIfAbsent(plan.levelOf(plan.flows().get(flow)), key -> new ArrayList<>()).add(flow);
    }
    List<Result.Level> levels = new ArrayList<>();
    byLevel.forEach(
        (value, members) -> {
          List<Result.Flow> held = members.stream().map(flows::get).toList();
          boolean lowerAreProved = levels.isEmpty() || levels.get(levels.size() - 1).isProved();
          levels.add(
              proof != null && lowerAreProved && members.stream().allMatch(proof::holds)
                  ? new Item(value, held, proof.limitsOf(value), true)
                  : new Item(value, held, List.of(), false));
        });
    return List.copyOf(levels);
  }
}
