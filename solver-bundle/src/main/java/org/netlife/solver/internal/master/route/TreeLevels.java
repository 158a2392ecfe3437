package org.netlife.solver.internal.master.route;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.master.ColumnGeneration.End;
import org.netlife.solver.internal.master.IncrementalProgram;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.master.SerialLp;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CoverageBound;
import org.netlife.solver.internal.tree.DualBound;

/**
 * Serial LP where some flows take trees. A tree's price is no sum over links, so a stage is held by
 * its value, and proved by its duality gap.
 */
final class TreeLevels extends SerialLp implements SerialLp.Duals {
  /** A flow or a resource with a larger share of what the prices charge is held by them. */
  private static final double NOTABLE = 1e-8;

  /** The heuristics may fail so often in a row before a stage ends unproved. */
  private static final int PATIENCE = 5;

  private final Routing start;
  private final RouteGeneration search;
  private boolean hasBound;

  /** Of the resources, at the last duals. */
  private double worth;

  /** A flow whose route in {@code start} draws on nothing keeps it. */
  TreeLevels(Routing start, List<Flow> free, RouteColumns routes) {
    super(routes.master, free);
    this.start = start;
    search = new RouteGeneration(routes);
  }

  /** A stage that the heuristics cannot finish takes a share of the time that is left. */
  @Override
  protected boolean optimise() {
    StopSignal share = problem.stop.within(0.4);
    End end = End.STALLED;
    search.restart();
    for (int failure = 0; failure < PATIENCE && end == End.STALLED; failure++) {
      end = search.run(share, Integer.MAX_VALUE, () -> false);
    }
    return end != End.TIME_LIMIT || (share.timeIsUp() && master.solve());
  }

  @Override
  protected Optional<Duals> duals() {
    worth =
        master.resources().stream()
            .mapToDouble(resource -> master.resourceRow(resource).price)
            .sum();
    return Optional.of(this);
  }

  @Override
  public boolean charges(Flow flow) {
    return master.balance(flow).row().price * Math.max(1, level / master.typicalLevel)
        > NOTABLE * worth;
  }

  @Override
  public boolean prices(int resource) {
    return master.resourceRow(resource).price > NOTABLE * worth;
  }

  @Override
  public List<Certificate.DualPrices> hold() {
    return hasBound
        ? List.of(search.last.certificate())
        : List.of(bestBound(), search.last.certificate());
  }

  @Override
  protected void pin(IncrementalProgram.Variable rise) {
    rise.lower =
        -RouteMaster.ROUNDING * Math.min(1 + Math.abs(rise.value), level / master.typicalLevel);
    rise.upper = 0;
  }

  @Override
  protected Certificate.DualPrices bestBound() {
    hasBound = true;
    DualBound bound = search.bound.orTighter(DualBound.atSources(problem));
    double enough = level > 0 ? level * (1 + TIGHT) : Double.POSITIVE_INFINITY;
    if (bound.value() > enough
        && !problem.directional
        && problem.hasTrees()
        && problem.listsEveryLink()) {
      bound =
          bound.orTighter(
              new CoverageBound(search.routes.routing(start))
                  .bound(search.oracle, problem.stop.within(0.2)));
    }
    if (bound.value() > enough && CutRelaxation.isWorthTrying(problem)) {
      CutRelaxation relaxation =
          new CutRelaxation(search.routes.routing(start), search.oracle, problem.stop.within(0.5));
      relaxation.run(level);
      bound = bound.orTighter(relaxation.bound);
    }
    return bound.certificate();
  }

  @Override
  protected double bound(double lowestLevel) {
    return search.bound.value();
  }

  @Override
  protected Plan plan(double[] levels, boolean guessed) {
    return search.routes.routing(start).plan(levels);
  }

  @Override
  protected Claim claim(Plan plan, List<Certificate.LevelPrices> certificates) {
    return Claim.of(
        plan,
        new Certificate.FairLevels(certificates, Certificate.FairLevels.Argument.DUALITY_GAP),
        search.oracle.canSearch()
            ? search.oracle.ending(problem.stop.ending())
            : Claim.Ending.TIME_LIMIT);
  }
}
