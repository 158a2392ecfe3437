package org.netlife.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The independent solver: GLPK on the textbook program, which has a variable for the bits of each
 * session on each link.
 */
public final class Glpk {
  private Glpk() {}

  /** The highest value: 0 where no plan exists, infinite where nothing limits it. */
  static double value(Sketch sketch, Path folder, String... flags)
      throws IOException, InterruptedException {
    double value = optimum(program(sketch), folder, flags);
    if (Double.isNaN(value)) {
      throw new IllegalStateException("a value of 0 is always feasible");
    }
    return value;
  }

  /** Of a program in LP format: NaN if it is infeasible, and infinite if it is unbounded. */
  public static double optimum(String text, Path folder, String... flags)
      throws IOException, InterruptedException {
    Path program = Files.writeString(folder.resolve("program.lp"), text, UTF_8);
    Path solution = folder.resolve("solution.txt");
    List<String> command =
        new ArrayList<>(
            List.of("glpsol", "--lp", program.toString(), "--nopresol", "-w", solution.toString()));
    command.addAll(List.of(flags));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException missing) {
      return abort("glpsol is not installed (Debian: glpk-utils)");
    }
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(log);
    }
    // s bas ROWS COLUMNS PRIMAL-STATUS DUAL-STATUS OBJECTIVE
    try (Stream<String> lines = Files.lines(solution)) {
      String[] fields =
          lines.filter(l -> l.startsWith("s ")).findFirst().orElseThrow().split(" ", -1);
      if (fields[1].equals("mip")) {
        return fields[4].equals("o") ? Double.parseDouble(fields[5]) : Double.NaN;
      }
      return switch (fields[4] + fields[5]) {
        case "ff" -> Double.parseDouble(fields[6]);
        case "fn" -> Double.POSITIVE_INFINITY;
        case "nf", "ni", "nn" -> Double.NaN;
        default -> throw new IllegalStateException(log);
      };
    }
  }

  private static String program(Sketch sketch) {
    int size = sketch.devices.size();
    List<Sketch.Wire> wires = sketch.allWires();
    List<StringBuilder> energy = rows(size);
    List<StringBuilder> airtime = rows(size);
    StringBuilder text = new StringBuilder("Maximize\n V\nSubject To\n");
    double span = 0;
    for (int session = 0; session < sketch.traffic.size(); session++) {
      Sketch.Traffic traffic = sketch.traffic.get(session);
      double duration = sketch.sustain ? traffic.duration() : 1;
      span = Math.max(span, duration);
      List<StringBuilder> balance = rows(size);
      for (int index = 0; index < wires.size(); index++) {
        Sketch.Wire wire = wires.get(index);
        Sketch.Device receiver = sketch.devices.get(wire.to());
        if (receiver.leaf && !traffic.sinks().contains(wire.to())) {
          continue;
        }
        String bits = "x" + session + "_" + index;
        balance.get(wire.from()).append(term(1, bits));
        balance.get(wire.to()).append(term(-1, bits));
        energy.get(wire.from()).append(term(wire.cost(), bits));
        energy.get(wire.to()).append(term(receiver.receive, bits));
        airtime.get(wire.from()).append(term(1, bits));
        airtime.get(wire.to()).append(term(1, bits));
      }
      for (int node = 0; node < size; node++) {
        if (!traffic.sinks().contains(node)) {
          double volume = traffic.sources().contains(node) ? traffic.rate() * duration : 0;
          text.append(balance.get(node)).append(term(-volume, "V")).append(" = 0\n");
        }
      }
    }
    for (int node = 0; node < size; node++) {
      Sketch.Device device = sketch.devices.get(node);
      if (device.battery != Sketch.NONE) {
        text.append(energy.get(node)).append(term(device.idle * span, "V"));
        text.append(" <= ").append(device.battery).append('\n');
      }
      if (device.bitrate != Sketch.NONE) {
        text.append(airtime.get(node)).append(term(-device.bitrate * span, "V")).append(" <= 0\n");
      }
    }
    return text.append("End\n").toString();
  }

  private static List<StringBuilder> rows(int count) {
    return Stream.generate(StringBuilder::new).limit(count).toList();
  }

  public static String term(double coefficient, String variable) {
    return (coefficient < 0 ? " - " : " + ") + Math.abs(coefficient) + " " + variable + "\n";
  }
}
