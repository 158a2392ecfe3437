package org.netlife.solver.internal.method.fair;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.lp.simplex.ParametricAnalysis;
import org.netlife.solver.internal.master.path.PathGeneration;
import org.netlife.solver.internal.master.path.PathStart;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.SolveContext;

/**
 * Hou, Shi and Sherali's SLP-PA (sections III and IV): serial LP over links. The basis tells most
 * of the flows that must stay at a level, so a stage seldom takes more than one linear program.
 */
public final class SlpPa extends SolveMethod {
  public SlpPa() {
    super(
        Method.SLP_PA,
        "Fair levels by serial LP with parametric analysis.",
        FAIR,
        Assumption.PATHS,
        Assumption.ANY_NUMBER_OF_ROUTES);
  }

  /** A column for each link suits a gather, and one for each path a single source. */
  @Override
  public Role role(Problem problem, Options options) {
    if (!takesAnyPaths(problem)) {
      return Role.NONE;
    }
    return SlpSv.hasSingleSources(problem) ? Role.SECOND_OPINION : Role.DEFAULT;
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    return Optional.of(PathLevels.solve(context, Parametric::new));
  }

  private static final class Parametric extends PathLevels {
    Parametric(PathStart start) {
      super(start, PathGeneration.of(start.paths, start.paying, true));
    }

    /** Algorithm 1: those that the basis does not show able to rise. */
    @Override
    protected List<Flow> inDoubt(List<Flow> unpriced, double step) {
      Optional<ParametricAnalysis> basis =
          unpriced.isEmpty() ? Optional.empty() : master.program.analysis();
      return unpriced.stream()
          .filter(flow -> basis.isEmpty() || reach(basis.get(), flow, step) <= TIGHT)
          .toList();
    }

    private double reach(ParametricAnalysis basis, Flow flow, double step) {
      Map<Integer, Double> change = new LinkedHashMap<>();
      master.demand(flow, step).forEach((row, fall) -> change.put(row.index, -fall));
      return basis.along(change).reach();
    }

    /**
     * Only the vital nodes that a flow may use at no cost. Any other that ends a flow charges it.
     */
    @Override
    protected List<Integer> worthProbing(List<Integer> full, List<Flow> open) {
      if (full.isEmpty()) {
        return full;
      }
      BitSet usedForFree = new BitSet();
      open.stream().flatMapToInt(problem::usedForFree).forEach(usedForFree::set);
      return full.stream().filter(usedForFree::get).toList();
    }
  }
}
