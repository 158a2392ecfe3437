package org.netlife.solver.internal.trees;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.SinkTree;
import org.netlife.solver.internal.plan.Cut;
import org.netlife.solver.internal.plan.StopSignal;

/**
 * Tunes prices for the bound itself. Its program lets each tree flow do anything that crosses every
 * cut, which trees do, and its duals weigh the cuts. Paths are priced as usual.
 */
final class Relaxation {
  /** Beyond this, its rounds take too long to be of use. */
  static final int MOST_NODES = 1000;

  private final Field field;
  private final Oracles oracles;
  private final Packing packing;
  private final Mix start;
  private final Map<Flow, CutBlock> blocks = new LinkedHashMap<>();

  /** The tightest so far. */
  Bound bound;

  /** By supply: those of the bound. */
  double[] prices;

  Relaxation(Mix start, Oracles oracles, StopSignal stop) {
    this.start = start;
    this.oracles = oracles;
    field = start.field;
    packing = new Packing(field, start.typicalLevel(), stop);
    for (Flow flow : field.flows) {
      Set<Route> known = start.shares.get(flow.index()).keySet();
      if (flow.isTree()) {
        blocks.put(flow, new CutBlock(packing, flow, known.stream().limit(3).toList()));
      } else {
        known.forEach(route -> packing.add(flow, route));
      }
    }
    if (field.problem.goal() == Problem.Goal.TOTAL_RATE) {
      field.flows.forEach(flow -> packing.addRise(List.of(flow)).gain = 1);
    } else {
      packing.addRise(field.flows).gain = 1;
    }
    bound = Bound.none(field);
    prices = field.evenPrices();
  }

  /** Until it converges, the time is up, or the bound is this low. */
  void run(double enough) {
    for (boolean changed = true; changed && bound.value() > enough && packing.solve(); ) {
      double[] duals = packing.prices();
      changed = price(duals);
      for (CutBlock block : blocks.values()) {
        changed |= block.addViolatedCuts();
      }
    }
  }

  private boolean price(double[] duals) {
    boolean changed = false;
    double[] raised = duals.clone();
    for (Map.Entry<Flow, CutBlock> block : blocks.entrySet()) {
      changed |= block.getValue().addTransmissions(oracles.priced(block.getKey(), duals), raised);
    }
    Map<BitSet, SinkTree> bySinks = new HashMap<>();
    List<Oracles.Answer> answers = new ArrayList<>();
    for (Flow flow : field.flows) {
      CutBlock block = blocks.get(flow);
      if (block == null) {
        answers.add(oracles.path(flow, raised, bySinks));
        changed |= packing.offer(flow, answers.get(flow.index()).route(), duals);
      } else {
        List<Cut> cuts = block.weighted();
        double least =
            oracles.priced(flow, raised).fixed
                + cuts.stream().mapToDouble(Cut::weight).sum()
                - block.unpaid;
        answers.add(
            new Oracles.Answer(
                start.shares.get(flow.index()).keySet().iterator().next(), least, cuts));
      }
    }
    Bound found = Bound.of(field, raised, answers);
    prices = found.value() < bound.value() ? raised : prices;
    bound = bound.orTighter(found);
    return changed;
  }
}
