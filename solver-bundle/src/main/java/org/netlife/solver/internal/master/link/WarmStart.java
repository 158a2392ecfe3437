package org.netlife.solver.internal.master.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.solver.Link;
import org.netlife.solver.Method;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.model.GoalModel;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.SolveContext;

/**
 * Column generation that begins at the result for a network with a node more. The routes that
 * survive are its first columns and its basis, and the old prices its first guess. Nothing of the
 * old result is taken on trust.
 */
public final class WarmStart {
  /** This much of the even prices keeps routes from wandering over nodes that have no price. */
  private static final double EVEN_SHARE = 1e-3;

  private final Result earlier;

  public WarmStart(Result earlier) {
    this.earlier = earlier;
  }

  public static boolean serves(Problem problem, Options options) {
    return GoalModel.hasOneLevel(problem)
        && !problem.topology().isLimited()
        && problem.sessions().stream().noneMatch(Session::isTree)
        && options.method().orElse(Method.LP) == Method.LP
        && options.engine() != Options.Engine.OJALGO;
  }

  /** Empty where the old plan is no help, or the search stalls. Every source must have a route. */
  public Optional<Claim> solve(SolveContext context) {
    if (!Double.isFinite(earlier.value())) {
      return Optional.empty();
    }
    Map<Node, Integer> indices = new HashMap<>();
    context.problem().network().nodes().forEach(node -> indices.put(node, indices.size()));
    SegmentPool pool = new SegmentPool(IndexedProblem.byCommodity(context));
    addRoutes(indices, pool);
    double[] guess = prices(indices, pool);
    double traffic = pool.extend(guess);
    // Free traffic may mean that nothing limits the lifetime, which the cold start finds out.
    if (!(traffic > 0 && Double.isFinite(traffic))) {
      return Optional.empty();
    }
    pool.restartBasis();
    LinkRouting start = new LinkRouting(pool);
    if (!start.fitsBitrates()) {
      return Optional.empty();
    }
    pool.refine(guess);
    LinkGeneration search = new LinkGeneration(pool, PeakLoad.DRAIN, start, guess);
    Claim.Ending ending = search.maximiseValue();
    return ending == Claim.Ending.STALLED
        ? Optional.empty()
        : Optional.of(
            Claim.of(
                search.best().plan(),
                Prices.certificate(pool.problem.resources, search.bestPrices()),
                ending));
  }

  /** Also marks the rows of the batteries that ran out as tight. */
  private double[] prices(Map<Node, Integer> indices, SegmentPool pool) {
    ResourceModel resources = pool.problem.resources;
    double[] old = new double[resources.count()];
    for (Result.NodeUse use : earlier.nodes()) {
      Integer node = indices.get(use.node());
      if (node != null) {
        old[node] = use.price().orElse(0);
        pool.isTight[node] = old[node] > 0;
      }
    }
    double worth = Prices.worth(resources, old);
    double[] even = PeakLoad.DRAIN.evenPrices(resources);
    return worth > 0 ? Prices.blend((1 - EVEN_SHARE) / worth, old, EVEN_SHARE, even) : even;
  }

  /** Cuts each old route into segments at the junctions, and keeps those that are still whole. */
  private void addRoutes(Map<Node, Integer> indices, SegmentPool pool) {
    Problem stated = pool.problem.stated;
    Map<String, Session> sessions = new HashMap<>();
    stated.sessions().forEach(session -> sessions.put(session.name(), session));
    for (Result.Flow flow : earlier.flows()) {
      Session session = sessions.get(flow.session().name());
      if (session != null) {
        Segments segments = pool.commodities().get(pool.problem.goal.commodityOf(session));
        double bits = GoalModel.bits(stated, session);
        flow.routes()
            .forEach(route -> addSegments(route.links(), route.share() * bits, segments, indices));
      }
    }
  }

  private static void addSegments(
      List<Link> links, double rate, Segments segments, Map<Node, Integer> indices) {
    int[] nodes = new int[links.size() + 1];
    double[] costs = new double[links.size()];
    nodes[0] = indices.getOrDefault(links.get(0).from(), -1);
    for (int hop = 0; hop < links.size(); hop++) {
      nodes[hop + 1] = indices.getOrDefault(links.get(hop).to(), -1);
      costs[hop] = links.get(hop).cost();
    }
    Path path = new Path(nodes, costs);
    int start = -1;
    for (int step = 0; step < nodes.length; step++) {
      if (nodes[step] < 0) {
        start = -1;
      } else if (segments.endsSegments(nodes[step])) {
        if (start >= 0) {
          segments.junction(nodes[start]).add(path.part(start, step)).flow += rate;
        }
        start = segments.commodity.isSink(nodes[step]) ? -1 : step;
      }
    }
  }
}
