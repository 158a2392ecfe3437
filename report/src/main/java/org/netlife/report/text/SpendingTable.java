package org.netlife.report.text;

import java.util.ArrayList;
import java.util.List;
import org.netlife.data.text.TerminalColumns;
import org.netlife.report.plan.ExhaustedBatteries;
import org.netlife.report.plan.Spending;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Drain;

/** Where the energy of the batteries that run out goes, if not all of it goes to their traffic. */
record SpendingTable(Result result) {
  private static final int MOST_NODES = 3;

  List<String> lines(boolean full) {
    List<Spending> shown =
        ExhaustedBatteries.of(result).stream()
            .limit(full ? Long.MAX_VALUE : MOST_NODES)
            .map(Spending::new)
            .toList();
    if (shown.stream()
        .allMatch(it -> it.share(Drain.OVERHEAR, Drain.SENSING, Drain.IDLE, Drain.LEAK) == 0)) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("  Where the energy goes:"));
    lines.addAll(
        TerminalColumns.align(
            "    ",
            shown.stream().map(it -> List.of(it.use().node().name(), it.words())).toList()));
    return lines;
  }
}
