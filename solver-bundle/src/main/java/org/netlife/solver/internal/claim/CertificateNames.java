package org.netlife.solver.internal.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.netlife.solver.Certificate;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate.DualPrices;
import org.netlife.solver.internal.claim.Certificate.FairLevels;

/** Writes a certificate by names, and without the prices that count as 0. */
public final class CertificateNames {
  private final Problem problem;
  private final List<Node> nodes;

  public CertificateNames(Problem problem) {
    this.problem = problem;
    nodes = problem.network().nodes();
  }

  /** Empty for a certificate that has no data. */
  public Optional<Certificate> of(org.netlife.solver.internal.claim.Certificate indexed) {
    if (indexed instanceof FairLevels fair) {
      return Optional.of(
          new Certificate.Levels(
              Certificate.Argument.valueOf(fair.argument().name()),
              fair.levels().stream()
                  .map(level -> new Certificate.Level(level.level(), prices(level.prices(), true)))
                  .toList()));
    }
    return indexed instanceof DualPrices prices
        ? Optional.of(prices(prices, false))
        : Optional.empty();
  }

  private Certificate.Prices prices(DualPrices prices, boolean signed) {
    List<Certificate.Cut> cuts = new ArrayList<>();
    for (Session session : problem.sessions()) {
      for (Cut cut : prices.cuts().getOrDefault(session, List.of())) {
        List<String> inside = cut.inside().stream().mapToObj(at -> nodes.get(at).name()).toList();
        double weight = cut.weight() > 0 && Double.isFinite(cut.weight()) ? cut.weight() : 0;
        cuts.add(new Certificate.Cut(session.name(), inside, weight));
      }
    }
    return new Certificate.Prices(
        sparse(prices.energy(), signed, at -> !nodes.get(at).isMains()),
        sparse(
            prices.airtime(), signed, at -> Double.isFinite(nodes.get(at).radio().airtimeLimit())),
        sparse(prices.duty(), signed, at -> Double.isFinite(nodes.get(at).radio().duty())),
        List.copyOf(cuts));
  }

  private Map<String, Double> sparse(double[] prices, boolean signed, IntPredicate limited) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int at = 0; at < prices.length; at++) {
      double price = prices[at];
      if ((price > 0 || (signed && price < 0)) && Double.isFinite(price) && limited.test(at)) {
        byName.put(nodes.get(at).name(), price);
      }
    }
    return Collections.unmodifiableMap(byName);
  }
}
