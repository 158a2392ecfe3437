package org.netlife.solver.internal.master.path;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.TightLinks;
import org.netlife.solver.internal.master.Columns;
import org.netlife.solver.internal.master.SerialLp;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.LinkModel;
import org.netlife.solver.internal.model.Loads;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;

/**
 * Keeps the master to the plans that are optimal for a stage. An optimum is not held by its value,
 * whose rounding error the next stage could turn into a large gain. It is held by its prices: only
 * the cheapest links stay, and the priced resources must be used up.
 */
public final class OptimalFace implements SerialLp.Duals {
  /** A price with a smaller share of all may be rounding. It counts only if others depend on it. */
  private static final double FAINT = 1e-11;

  /** Each settles prices that are about ten orders of magnitude fainter. */
  private static final int MOST_REFINEMENTS = 12;

  /** A column with a smaller value is at 0 but for rounding. */
  private static final double UNUSED = 1e-12;

  private final PathGeneration search;
  private final ResourceModel resources;
  private final double[] prices;

  /** By commodity. */
  private final List<TightLinks> tight;

  private OptimalFace(PathGeneration search, double[] prices) {
    this.search = search;
    this.prices = prices;
    resources = search.master.problem.resources;
    tight = search.paths.tightLinks(prices);
  }

  /** After an optimum: prices under which every column in use is cheapest, if rounding allows. */
  public static Optional<SerialLp.Duals> of(PathGeneration search) {
    Optional<SerialLp.Duals> face = consistentWithDuals(search);
    for (int round = 0; face.isEmpty() && round < MOST_REFINEMENTS; round++) {
      search.master.program.refine();
      if (!search.optimise()) {
        break;
      }
      face = consistentWithDuals(search);
    }
    search.master.program.stopRefining();
    return face;
  }

  @Override
  public boolean charges(Flow flow) {
    return tight.get(flow.commodity()).priceFrom(flow.source(), flow.sourcePrice(prices)) > 0;
  }

  @Override
  public boolean prices(int resource) {
    return prices[resource] > 0;
  }

  @Override
  public List<Certificate.DualPrices> hold() {
    search.commodities.forEach(
        junctions -> junctions.columns.keep(tight.get(junctions.commodity)::includes));
    search.paths.keepTo(tight);
    resources
        .all()
        .filter(this::prices)
        .forEach(resource -> search.master.resourceRow(resource).equality = true);
    return List.of(Prices.certificate(resources, prices));
  }

  private static Optional<SerialLp.Duals> consistentWithDuals(PathGeneration search) {
    ResourceModel resources = search.master.problem.resources;
    double[] duals = search.master.prices();
    double[] shares = search.master.normalised(duals);
    IntPredicate counts =
        resource -> Math.abs(shares[resource]) * resources.size(resource, 1) > FAINT;
    double[] prices = new double[duals.length];
    Arrays.setAll(prices, resource -> counts.test(resource) ? duals[resource] : 0);
    OptimalFace face = new OptimalFace(search, prices.clone());
    while (face.forEachLoadAroundDetours(
        (resource, amount) -> prices[resource] = duals[resource])) {
      if (Arrays.equals(prices, face.prices)) {
        return Optional.empty();
      }
      face = new OptimalFace(search, prices.clone());
    }
    return Optional.of(face);
  }

  /**
   * Names the resources on each column in use that is not cheapest, and on the ways that beat it.
   * Returns whether there is one.
   */
  private boolean forEachLoadAroundDetours(Loads loads) {
    boolean found = false;
    for (Junctions junctions : search.commodities) {
      TightLinks cheapest = tight.get(junctions.commodity);
      LinkModel links = search.master.problem.links(junctions.commodity);
      for (Map.Entry<Path, Columns.Column> column : junctions.columns.all().entrySet()) {
        Path used = column.getKey();
        if (column.getValue().variable.value > UNUSED * column.getValue().variable.scale
            && !cheapest.includes(used)) {
          found = true;
          links.forEachLoad(used, loads);
          IntStream.rangeClosed(0, used.hops())
              .map(used::node)
              .filter(node -> !junctions.sinks.get(node))
              .forEach(
                  node -> links.forEachLoad(cheapest.tree.way(node, junctions.sinks::get), loads));
        }
      }
    }
    return found;
  }
}
