package org.netlife.dsl.units;

/** What a unit measures. */
public enum Dimension {
  ENERGY("an energy", "J"),
  POWER("a power", "mW"),
  COST("an energy per bit", "nJ/bit"),
  LENGTH("a length", "m"),
  TIME("a time", "s"),
  RATE("a rate", "bit/s"),
  SIZE("an amount of data", "B"),
  VOLTAGE("a voltage", "V"),
  FRACTION("a percentage", "%");

  private final String inWords;
  private final String usualUnit;

  Dimension(String inWords, String usualUnit) {
    this.inWords = inWords;
    this.usualUnit = usualUnit;
  }

  /** With its article: "an energy". */
  public String inWords() {
    return inWords;
  }

  /** The unit that a message gives as an example. */
  public String usualUnit() {
    return usualUnit;
  }
}
