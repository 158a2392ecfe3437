package org.netlife.data.units;

import java.util.List;

/** What a unit measures. */
public enum Dimension {
  ENERGY("an energy", "J kJ Wh"),
  POWER("a power", "mW uW W"),
  COST("an energy per bit", "nJ/bit uJ/bit pJ/bit J/bit"),
  PACKET_COST("an energy per packet", "uJ/packet mJ/packet"),
  LENGTH("a length", "m km"),
  TIME("a time", "s min h"),
  RATE("a rate", "bit/s kbit/s B/s"),
  SIZE("an amount of data", "B bit"),
  FREQUENCY("a frequency", "kHz"),
  VOLTAGE("a voltage", "V"),
  SIGNAL("a signal's strength", "dBm"),
  LOSS("a loss", "dB"),
  FRACTION("a percentage", "%");

  private final String inWords;
  private final String likelyUnits;

  Dimension(String inWords, String likelyUnits) {
    this.inWords = inWords;
    this.likelyUnits = likelyUnits;
  }

  /** With its article: "an energy". */
  public String inWords() {
    return inWords;
  }

  /** The units that people most often mean, the likeliest first. */
  public List<String> likelyUnits() {
    return List.of(likelyUnits.split(" ", -1));
  }
}
