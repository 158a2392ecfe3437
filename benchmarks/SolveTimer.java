import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Position;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.Solver;

/**
 * Times the solver, replay and proof included, on a file from networks.py. The arguments are the
 * file, the number of solves, the gap, the time limit in seconds and the goal. Each solve prints a line.
 */
public final class SolveTimer {
  private SolveTimer() {}

  public static void main(String[] arguments) throws IOException {
    Problem lifetime = problem(Files.readAllLines(Path.of(arguments[0])));
    Problem problem = arguments[4].equals("fair") ? Problem.fairLifetimes(lifetime.network(), lifetime.sessions()) : lifetime;
    Options options =
        Options.defaults()
            .withGap(Double.parseDouble(arguments[2]))
            .withTimeLimit(Duration.ofSeconds(Long.parseLong(arguments[3])));
    for (int left = Integer.parseInt(arguments[1]); left > 0; left--) {
      long started = System.nanoTime();
      Result result = Solver.create().solve(problem, options);
      double seconds = (System.nanoTime() - started) / 1e9;
      List<Result.Level> levels = result.levels();
      if (levels.isEmpty()) {
        System.out.println(seconds + " " + result.value() + " " + result.bound());
      } else {
        // The last level stands for all: it depends on each one below it.
        Result.Level last = levels.get(levels.size() - 1);
        System.out.println(seconds + " " + last.value() + " " + (last.isProved() ? last.value() : "inf"));
      }
    }
  }

  private static Problem problem(List<String> lines) {
    double[] figures = numbers(lines.get(0));
    Radio.Builder builder = Radio.builder().transmit(figures[0], figures[1], 4).receive(figures[2]);
    Radio radio = (Double.isFinite(figures[3]) ? builder.range(figures[3]) : builder).build();
    int count = Integer.parseInt(lines.get(1));
    List<Node> nodes = new ArrayList<>();
    for (String line : lines.subList(2, 2 + count)) {
      double[] row = numbers(line);
      String name = "n" + nodes.size();
      Node.Builder node =
          Double.isFinite(row[2]) ? Node.onBattery(name, row[2]) : Node.onMains(name);
      nodes.add(node.at(Position.of(row[0], row[1])).using(radio).build());
    }
    List<Session> sessions = new ArrayList<>();
    for (String line : lines.subList(2 + count, lines.size())) {
      List<Node> ends = Arrays.stream(numbers(line)).mapToObj(n -> nodes.get((int) n)).toList();
      List<Node> sources = ends.subList(1, ends.size());
      sessions.add(Session.gather("s" + sessions.size(), sources, ends.subList(0, 1), figures[4]));
    }
    return Problem.maximizeLifetime(Network.withImpliedLinks(nodes), sessions);
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
