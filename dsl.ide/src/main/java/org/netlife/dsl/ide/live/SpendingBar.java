package org.netlife.dsl.ide.live;

import java.util.ArrayList;
import java.util.List;
import org.netlife.data.text.TerminalColumns;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.plan.Spending;
import org.netlife.solver.Result;

/** Where a node's energy goes, as a stacked bar of block characters with its key. */
public record SpendingBar(Spending spending, QuantityFormat figures) {
  private static final int WIDTH = 40;

  /** Empty unless the energy goes to more than one drain. */
  List<String> lines() {
    List<Spending.Part> parts = spending.parts();
    if (parts.size() < 2) {
      return List.of();
    }
    StringBuilder bar = new StringBuilder();
    List<List<String>> key = new ArrayList<>();
    double filled = 0;
    for (Spending.Part part : parts) {
      String block = block(part.drain());
      filled += part.share();
      bar.append(block.repeat((int) Math.round(WIDTH * filled) - bar.length()));
      key.add(List.of(block + " " + part.name(), figures.energy(part.energy()), part.percent()));
    }
    List<String> lines = new ArrayList<>(List.of(bar.toString(), ""));
    lines.addAll(TerminalColumns.align("", key));
    return lines;
  }

  /** Every common monospaced font has these. */
  public static String block(Result.Drain drain) {
    return switch (drain) {
      case SEND -> "█";
      case RECEIVE -> "▒";
      case OVERHEAR -> "▄";
      case SENSING -> "▀";
      case IDLE -> "░";
      case LEAK -> "▓";
    };
  }
}
