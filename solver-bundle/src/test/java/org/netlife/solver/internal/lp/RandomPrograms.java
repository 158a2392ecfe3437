package org.netlife.solver.internal.lp;

import java.util.Random;
import java.util.stream.IntStream;

/** Seeded programs with small whole numbers, so that ties, zeros and dependent rows are common. */
final class RandomPrograms {
  private RandomPrograms() {}

  static Random random(int seed) {
    return new Random(new Random(seed).nextLong());
  }

  /**
   * Most are built around a point that lies exactly on many rows. The rest are often infeasible.
   */
  static LinearProgram program(Random random, int mostRows, double density) {
    LinearProgram program = new LinearProgram();
    int rows = 1 + random.nextInt(mostRows);
    for (int row = 0; row < rows; row++) {
      if (random.nextInt(3) == 0) {
        program.addEquality(0);
      } else {
        program.addUpperLimit(random.nextInt(3) == 0 ? random.nextInt(4) : 0);
      }
    }
    for (int left = 1 + random.nextInt(2 * mostRows); left > 0; left--) {
      LinearProgram.Column column = program.columns().get(addColumn(program, random, density));
      double point = Math.min(column.upper, column.lower + Math.max(0, random.nextInt(5) - 2));
      for (int at = 0; at < column.rows.length; at++) {
        shiftLimit(program, column.rows[at], column.entries[at] * point);
      }
    }
    if (random.nextInt(4) == 0) {
      IntStream.range(0, rows).forEach(row -> shiftLimit(program, row, -random.nextInt(4)));
    }
    return program;
  }

  static int addColumn(LinearProgram program, Random random, double density) {
    int always = random.nextInt(program.rowCount());
    double share = random.nextInt(20) == 0 ? 1 : density;
    int[] rows =
        IntStream.range(0, program.rowCount())
            .filter(row -> row == always || random.nextDouble() < share)
            .toArray();
    double[] entries =
        random.ints(rows.length, -2, 3).mapToDouble(entry -> entry == 0 ? 1 : entry).toArray();
    int column = program.addColumn(random.nextInt(7) - 3, rows, entries);
    if (random.nextInt(3) == 0) {
      bound(program, column, random);
    }
    return column;
  }

  static void bound(LinearProgram program, int column, Random random) {
    int lower = random.nextInt(3) - 1;
    program.setBounds(column, lower, lower + random.nextInt(4));
  }

  static void shiftLimit(LinearProgram program, int row, double amount) {
    program.setLimit(row, program.rows().get(row).limit() + amount);
  }

  /** Rarely of the right size, and often singular. */
  static Basis basis(LinearProgram program, Random random) {
    Basis basis = new Basis();
    for (int column = 0; column < program.columns().size(); column++) {
      switch (random.nextInt(3)) {
        case 0 -> basis.makeBasic(column);
        case 1 -> basis.putAtUpper(column);
        default -> {}
      }
    }
    IntStream.range(0, program.rowCount())
        .filter(row -> random.nextBoolean())
        .forEach(basis::makeTight);
    return basis;
  }
}
