package org.netlife.dsl.compile.network;

/**
 * The ends of a range of batteries. They are equal for one size, and infinite for mains.
 *
 * @param volts of one cell; 0 unless the battery is stated as a charge
 */
record EnergyRange(double least, double most, double volts, int cells) {
  static EnergyRange exactly(double energy) {
    return new EnergyRange(energy, energy, 0, 1);
  }

  /** One battery of the same cells. */
  EnergyRange withEnergy(double energy) {
    return new EnergyRange(energy, energy, volts, cells);
  }

  /** That of the fewest cells in series that reach the radio's voltage, or else of all. */
  double packVolts(double radioVolts) {
    int series = 1;
    while (series < cells
        && (cells % series != 0 || series * volts < radioVolts * (1 - Supplies.SAME_VOLTAGE))) {
      series++;
    }
    return series * volts;
  }
}
