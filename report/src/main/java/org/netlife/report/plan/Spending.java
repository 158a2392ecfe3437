package org.netlife.report.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.netlife.data.text.Words;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.NodeUse;

/** Where one node's energy goes. */
public record Spending(NodeUse use) {
  /** What goes to one drain. {@code share} is of all that the node uses. */
  public record Part(Drain drain, double energy, double share) {
    public String name() {
      return nameOf(drain);
    }

    public String percent() {
      return Spending.percent(share);
    }
  }

  /** As every format spells it. */
  public static String nameOf(Drain drain) {
    return drain.name().toLowerCase(Locale.ROOT);
  }

  /** Rounding never makes it 0% or 100%. */
  public static String percent(double share) {
    if (share > 0 && share < 0.001) {
      return "under 0.1%";
    }
    return share > 0.999 && share < 1
        ? "over 99.9%"
        : Words.number(Math.round(1000 * share) / 10.0) + "%";
  }

  /** The drains that take something, in their own order. Empty if the plan never ends. */
  public List<Part> parts() {
    return Arrays.stream(Drain.values())
        .map(drain -> new Part(drain, energy(drain), share(drain)))
        .filter(part -> part.share > 0)
        .toList();
  }

  public double energy(Drain drain) {
    return use.spent().getOrDefault(drain, 0.0);
  }

  /** Of all that the node uses. 0 if that is nothing, or has no end. */
  public double share(Drain... drains) {
    double all = Arrays.stream(Drain.values()).mapToDouble(this::energy).sum();
    double some = Arrays.stream(drains).mapToDouble(this::energy).sum();
    return all > 0 && Double.isFinite(all) ? some / all : 0;
  }

  /** "idle 83.1%, send 10%, receive 6.9%": the largest first. */
  public String words() {
    return parts().stream()
        .sorted(Comparator.comparingDouble(part -> -part.share))
        .map(part -> part.name() + " " + part.percent())
        .collect(Collectors.joining(", "));
  }
}
