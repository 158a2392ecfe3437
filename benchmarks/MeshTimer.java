import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netlife.solver.Cost;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.Solver;

/**
 * Times the solver, replay and proof included, on a mesh from benchmarks/mesh. The arguments are
 * the file and the number of turns. Each turn solves the mesh by the bit and then by the packet,
 * and prints a line for each. One commodity is solved on one thread, so the time is that thread's.
 */
public final class MeshTimer {
  private static final double VOLTS = 3;
  private static final double PACKET = 36 * 8;
  private static final double HEADER = 28 * 8;
  private static final double BITRATE = 250e3;
  private static final double RANGE = 150;

  // A CC2650 under TSCH. It overhears a frame as it receives a broadcast.
  private static final Cost SEND = charge(36.546, 0.34541);
  private static final Cost RECEIVE = charge(38.344, 0.24444);
  private static final Cost MISS = charge(21.817, 0);
  private static final Cost OVERHEAR = charge(21.817, 0.25891);

  /** With implied links, sending over the whole range costs three times as much as over none. */
  private static final double SLOPE = 2 * perBit(SEND) / Math.pow(RANGE, 4);

  private MeshTimer() {}

  public static void main(String[] arguments) throws IOException {
    List<double[]> rows =
        Files.readAllLines(Path.of(arguments[0])).stream().map(MeshTimer::numbers).toList();
    List<Problem> problems = List.of(problem(rows, false), problem(rows, true));
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    for (int left = Integer.parseInt(arguments[1]); left > 0; left--) {
      for (Problem problem : problems) {
        long started = clock.getCurrentThreadCpuTime();
        Result result = Solver.create().solve(problem);
        double seconds = (clock.getCurrentThreadCpuTime() - started) / 1e9;
        System.out.println(seconds + " " + result.value() + " " + result.bound());
      }
    }
  }

  /** The rows are the number of nodes, each node's place and battery, and any stated links. */
  private static Problem problem(List<double[]> rows, boolean byPacket) {
    int count = (int) rows.get(0)[0];
    boolean implied = rows.size() == 1 + count;
    Radio radio = radio(byPacket, implied);
    List<Node> nodes = new ArrayList<>();
    for (double[] row : rows.subList(1, 1 + count)) {
      String name = "n" + nodes.size();
      Node.Builder node =
          Double.isFinite(row[2]) ? Node.onBattery(name, row[2]) : Node.onMains(name);
      nodes.add(node.at(Position.of(row[0], row[1])).using(radio).build());
    }
    List<Link> links = new ArrayList<>();
    for (double[] row : rows.subList(1 + count, rows.size())) {
      Link.Builder link = Link.between(nodes.get((int) row[0]), nodes.get((int) row[1]));
      links.add(link.delivery(row[2]).build());
    }
    Network network = implied ? Network.withImpliedLinks(nodes) : Network.withLinks(nodes, links);
    Session readings = Session.gather("readings", nodes, nodes.subList(0, 1), PACKET / 600);
    return Problem.maximizeLifetime(network, List.of(readings.withPacket(PACKET)));
  }

  private static Radio radio(boolean byPacket, boolean implied) {
    Radio.Builder radio = Radio.builder().range(RANGE).bitrate(BITRATE);
    double slope = implied ? SLOPE : 0;
    if (!byPacket) {
      return radio.transmit(perBit(SEND), slope, 4).receive(perBit(RECEIVE)).build();
    }
    radio.transmit(SEND).slope(Cost.perPacket(slope * PACKET), 4).header(HEADER).acknowledged();
    return radio.receive(RECEIVE).miss(MISS).overhear(OVERHEAR).build();
  }

  /** From microcoulombs for each frame and for each byte. */
  private static Cost charge(double perFrame, double perByte) {
    return new Cost(perFrame * 1e-6 * VOLTS, perByte / 8 * 1e-6 * VOLTS, 0);
  }

  private static double perBit(Cost cost) {
    return cost.energy(PACKET + HEADER, 0) / PACKET;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
