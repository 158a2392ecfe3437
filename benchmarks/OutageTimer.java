import java.nio.file.Path;
import java.util.List;
import org.netlife.dsl.ModelChecker;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Outages;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.Solver;

/** Prints the mean seconds to solve a gather without one source: warm, and then from nothing. */
public final class OutageTimer {
  private static final int SAMPLES = 20;

  public static void main(String[] arguments) {
    Problem problem =
        ModelChecker.standalone()
            .check(Path.of(arguments[0]))
            .compiled()
            .orElseThrow()
            .objectives()
            .get(0)
            .problem();
    Outages outages = Outages.of(problem, Solver.create().solve(problem));
    List<Node> sources = problem.sessions().get(0).sources();
    long warm = 0;
    long cold = 0;
    // The first round only lets Java compile.
    for (int sample = -SAMPLES; sample < SAMPLES; sample++) {
      Node lost = sources.get(Math.floorMod(sample, sources.size()));
      long start = System.nanoTime();
      double value = outages.without(lost, Options.defaults()).value();
      long middle = System.nanoTime();
      double anew = Solver.create().solve(without(lost, problem)).value();
      if (Math.abs(value - anew) > 2e-6 * anew) {
        throw new AssertionError("without " + lost + ": " + value + " warm, but " + anew + " cold");
      }
      warm += sample < 0 ? 0 : middle - start;
      cold += sample < 0 ? 0 : System.nanoTime() - middle;
    }
    System.out.println(warm / 1e9 / SAMPLES + " " + cold / 1e9 / SAMPLES);
  }

  private static Problem without(Node lost, Problem problem) {
    Session all = problem.sessions().get(0);
    List<Node> nodes = problem.network().nodes().stream().filter(node -> node != lost).toList();
    List<Node> sources = all.sources().stream().filter(node -> node != lost).toList();
    return Problem.maximizeLifetime(
        Network.withImpliedLinks(nodes),
        List.of(Session.gather(all.name(), sources, all.sinks(), all.rate())));
  }
}
