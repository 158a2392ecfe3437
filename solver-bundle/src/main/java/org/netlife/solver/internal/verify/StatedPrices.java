package org.netlife.solver.internal.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netlife.solver.Certificate;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.StatedResult;
import org.netlife.solver.internal.claim.Certificate.DualPrices;
import org.netlife.solver.internal.claim.Certificate.FairLevels;
import org.netlife.solver.internal.claim.Certificate.LevelPrices;
import org.netlife.solver.internal.claim.Cut;

/** Turns prices by name into those that the check takes: one for every node, and each a number. */
record StatedPrices(Names names) {
  /** The check's products must neither overflow nor lose their digits. Any prices may be tried. */
  private static final double LEAST = 1e-250;

  private static final double MOST = 1e150;

  DualPrices of(Certificate.Prices prices) {
    Map<Session, List<Cut>> cuts = new HashMap<>();
    for (Certificate.Cut cut : prices.cuts()) {
      BitSet inside = new BitSet();
      cut.nodes().forEach(node -> inside.set(names.indexOf(node)));
      cuts.computeIfAbsent(names.session(cut.session()), session -> new ArrayList<>())
          .add(new Cut(inside, usable(cut.weight())));
    }
    return new DualPrices(
        byNode(prices.energy()), byNode(prices.airtime()), byNode(prices.duty()), cuts);
  }

  FairLevels of(Certificate.Levels fair) {
    return new FairLevels(
        fair.levels().stream()
            .map(level -> new LevelPrices(level.value(), of(level.prices())))
            .toList(),
        FairLevels.Argument.valueOf(fair.argument().name()));
  }

  /** The nodes' own prices are those of the certificate on energy, scaled. */
  DualPrices ofNodes(List<StatedResult.NodeUse> nodes) {
    Map<String, Double> energy = new HashMap<>();
    nodes.forEach(node -> energy.put(node.name(), node.price().orElse(0)));
    return of(new Certificate.Prices(energy, Map.of(), List.of()));
  }

  /** Where the crowded nodes form one cut, equal prices on what they lack prove that they are. */
  DualPrices onTimeOf(StatedResult.Shortfall crowded) {
    Map<String, Double> equal = new HashMap<>();
    crowded.nodes().forEach(node -> equal.put(node, 1.0));
    boolean byDuty = crowded.kind() == Result.Shortfall.Kind.DUTY;
    return of(
        new Certificate.Prices(
            Map.of(), byDuty ? Map.of() : equal, byDuty ? equal : Map.of(), List.of()));
  }

  private double[] byNode(Map<String, Double> prices) {
    double[] all = new double[names.problem.network().nodes().size()];
    prices.forEach((node, price) -> all[names.indexOf(node)] = usable(price));
    return all;
  }

  private static double usable(double price) {
    return Math.abs(price) >= LEAST && Math.abs(price) <= MOST ? price : 0;
  }
}
