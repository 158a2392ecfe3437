package org.netlife.solver.internal.master.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.Arcs;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.master.IncrementalProgram.Row;
import org.netlife.solver.internal.master.IncrementalProgram.Variable;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkModel;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.ArborescencePacking;
import org.netlife.solver.internal.tree.BottleneckCuts;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.CutSeparation;

/**
 * One tree flow in the relaxation. In place of trees it has the time for which each node sends at
 * each power, or over each link, and every cut must be crossed for as long as the flow runs. Cuts
 * and transmissions are added as they turn out to matter.
 */
final class CutFormulation {
  /** Each node starts with its cheapest few transmissions. */
  private static final int FIRST_LEVELS = 4;

  /** Most omnidirectional transmissions cross a large cut, and such rows slow the program. */
  private static final int CUTS_PER_ROUND = 60;

  /** A cut that has had room for so many solves goes. */
  private static final int STALE = 8;

  /**
   * After {@link #addTransmissions}: what transmissions earn above prices that cannot be raised.
   */
  double unpaid;

  private final RouteMaster master;
  private final IndexedProblem problem;
  private final Flow flow;
  private final LinkModel links;
  private final Neighbours out;
  private final Variable volume;

  /** By sender, and by the place among its links of the dearest or only one that is used. */
  private final List<SortedMap<Integer, Variable>> sends = new ArrayList<>();

  private final Map<BitSet, CutRow> cuts = new LinkedHashMap<>();
  private final Deque<Row> spareRows = new ArrayDeque<>();

  private final Random random = new Random(1);
  private double droppedAt = Double.POSITIVE_INFINITY;

  private final class CutRow {
    final BitSet inside;
    final Row row = spareRows.isEmpty() ? master.program.addRow(0) : spareRows.pop();

    /** By sender outside: the place of its first link into the cut. */
    final int[] firstIn = new int[problem.nodes];

    int idle;

    CutRow(BitSet inside) {
      this.inside = inside;
      for (int sender = 0; sender < problem.nodes; sender++) {
        int at = inside.get(sender) ? out.ends[sender].length : 0;
        while (at < out.ends[sender].length && !inside.get(out.ends[sender][at])) {
          at++;
        }
        firstIn[sender] = at;
      }
    }

    boolean isCrossedBy(int sender, int level) {
      return firstIn[sender] <= level
          && (!problem.directional || inside.get(out.ends[sender][level]));
    }
  }

  /** The flow's known routes keep the program feasible. */
  CutFormulation(RouteMaster master, Flow flow, Collection<Route> known) {
    this.master = master;
    this.flow = flow;
    problem = master.problem;
    links = problem.links(flow);
    out = links.outgoing();
    Map<Row, Double> entries = new LinkedHashMap<>(Map.of(master.balance(flow).row(), -1.0));
    flow.ends().stream().forEach(target -> receive(target, entries));
    master.entering(entries, master.balance(flow).unit()).add(flow.source(), flow.sourceCost());
    volume = master.program.add(entries);
    IntStream.range(0, problem.nodes).forEach(node -> sends.add(new TreeMap<>()));
    for (int sender = 0; sender < problem.nodes; sender++) {
      for (int level = 0; level < Math.min(FIRST_LEVELS, out.ends[sender].length); level++) {
        addSend(sender, level);
      }
    }
    known.forEach(this::addSends);
    flow.ends().stream().forEach(target -> addCut(Cut.only(target)));
    BottleneckCuts.of(problem, flow).forEach(this::addCut);
  }

  /** A cheapest tree, and the cuts that prove it so. */
  void addAll(CheapestRoutes.Answer cheapest) {
    addSends(cheapest.route());
    cheapest.cuts().forEach(cut -> addCut(cut.inside()));
  }

  /** The cuts that have a price, with it for a bit. */
  List<Cut> weighted() {
    return cuts.values().stream()
        .filter(cut -> cut.row.price > 0)
        .map(cut -> new Cut(cut.inside, weight(cut)))
        .toList();
  }

  /**
   * Adds each node's transmission that earns most from the cuts above its price. Returns whether
   * any was new. {@code raised} gets energy prices at which none would earn more than it costs.
   */
  boolean addTransmissions(TreePrices prices, double[] raised) {
    List<CutRow> priced = cuts.values().stream().filter(cut -> cut.row.price > 0).toList();
    boolean added = false;
    unpaid = 0;
    for (int sender = 0; sender < problem.nodes; sender++) {
      double[] earned = prices.maySend(sender) ? earnings(sender, priced) : new double[0];
      int best = -1;
      double most = 0;
      for (int level = 0; level < earned.length; level++) {
        double cost = out.costs[sender][level];
        double excess =
            earned[level]
                - prices.sending(sender, out.ends[sender][level], cost)
                - prices.entry(problem.directional ? out.ends[sender][level] : sender);
        if (excess > 1e-10 * earned[level]) {
          double more = cost > 0 && problem.resources.isLimited(sender) ? excess / cost : 0;
          unpaid += more == 0 ? excess : 0;
          raised[sender] = Math.max(raised[sender], prices.energy(sender) + more);
          best = excess / earned[level] > most ? level : best;
          most = Math.max(most, excess / earned[level]);
        }
      }
      added |= best >= 0 && addSend(sender, best);
    }
    return added;
  }

  /** Returns whether any cut that the transmissions leave short was new. */
  boolean addViolatedCuts(StopSignal stop) {
    List<CutSeparation.Send> used = new ArrayList<>();
    for (int sender = 0; sender < problem.nodes; sender++) {
      for (Map.Entry<Integer, Variable> send : sends.get(sender).entrySet()) {
        if (send.getValue().value > 0) {
          used.add(new CutSeparation.Send(sender, send.getKey(), send.getValue().value));
        }
      }
    }
    // Only after the optimum has fallen, so that no round undoes another.
    if (master.program.objective() < droppedAt * (1 - 1e-9)) {
      droppedAt = master.program.objective();
      dropStaleCuts();
    }
    int known = cuts.size();
    CutSeparation separation = new CutSeparation(problem, flow, used);
    separation.shortOf(volume.value, random, stop).stream()
        .filter(cut -> !cuts.containsKey(cut))
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .limit(problem.directional ? problem.nodes : CUTS_PER_ROUND)
        .forEachOrdered(this::addCut);
    if (!problem.directional) {
      separation.aroundSource(volume.value, random, stop).forEach(this::addCut);
    }
    return cuts.size() > known;
  }

  /** Of a directional broadcast: trees that need no more than its links. */
  Map<Route, Double> trees(StopSignal stop) {
    Arcs.Choice used =
        (sender, level) -> {
          Variable send = sends.get(sender).get(level);
          return send != null && send.value > 0;
        };
    double[] shares =
        sends.stream()
            .flatMap(levels -> levels.values().stream())
            .filter(send -> send.value > 0)
            .mapToDouble(send -> send.value / volume.value)
            .toArray();
    return volume.value > 0
        ? new ArborescencePacking(problem, flow, new Arcs(out, used), shares).trees(stop)
        : Map.of();
  }

  private double[] earnings(int sender, List<CutRow> priced) {
    double[] earned = new double[out.ends[sender].length];
    for (CutRow cut : priced) {
      int first = cut.firstIn[sender];
      for (int level = first;
          level < (problem.directional ? earned.length : Math.min(first + 1, earned.length));
          level++) {
        earned[level] += cut.isCrossedBy(sender, level) ? weight(cut) : 0;
      }
    }
    for (int level = 1; level < earned.length && !problem.directional; level++) {
      earned[level] += earned[level - 1];
    }
    return earned;
  }

  private double weight(CutRow cut) {
    return cut.row.price / master.balance(flow).unit();
  }

  private void dropStaleCuts() {
    BitSet gone = new BitSet();
    for (Iterator<CutRow> all = cuts.values().iterator(); all.hasNext(); ) {
      CutRow cut = all.next();
      cut.idle = cut.row.tight ? 0 : cut.idle + 1;
      if (cut.idle > STALE) {
        gone.set(cut.row.index);
        spareRows.push(cut.row);
        all.remove();
      }
    }
    volume.leave(gone);
    sends.forEach(levels -> levels.values().forEach(variable -> variable.leave(gone)));
  }

  private void addCut(BitSet inside) {
    if (cuts.containsKey(inside)) {
      return;
    }
    CutRow cut = new CutRow(inside);
    cuts.put(inside, cut);
    volume.enter(cut.row, 1);
    for (int sender = 0; sender < problem.nodes; sender++) {
      for (Map.Entry<Integer, Variable> send : sends.get(sender).entrySet()) {
        if (cut.isCrossedBy(sender, send.getKey())) {
          send.getValue().enter(cut.row, -1);
        }
      }
    }
  }

  private void addSends(Route route) {
    int[] dearest = new int[problem.nodes];
    Arrays.fill(dearest, -1);
    for (int step = 1; step < route.nodes.length; step++) {
      int sender = route.parents[step];
      int level = 0;
      while (out.ends[sender][level] != route.nodes[step]) {
        level++;
      }
      if (problem.directional) {
        addSend(sender, level);
      } else {
        dearest[sender] = Math.max(dearest[sender], level);
      }
    }
    IntStream.range(0, problem.nodes)
        .filter(sender -> dearest[sender] >= 0)
        .forEach(sender -> addSend(sender, dearest[sender]));
  }

  private boolean addSend(int sender, int level) {
    if (sends.get(sender).containsKey(level) || !problem.maySend(sender, flow)) {
      return false;
    }
    Map<Row, Double> entries = new LinkedHashMap<>();
    links.sendInTree(
        sender,
        out.ends[sender][level],
        out.costs[sender][level],
        master.entering(entries, master.balance(flow).unit()));
    int relay = problem.directional ? out.ends[sender][level] : sender;
    if (relay != flow.source() && !flow.ends().get(relay)) {
      receive(relay, entries);
    }
    cuts.values().stream()
        .filter(cut -> cut.isCrossedBy(sender, level))
        .forEach(cut -> entries.put(cut.row, -1.0));
    sends.get(sender).put(level, master.program.add(entries));
    return true;
  }

  private void receive(int node, Map<Row, Double> entries) {
    links.receiveInTree(node, master.entering(entries, master.balance(flow).unit()));
  }
}
