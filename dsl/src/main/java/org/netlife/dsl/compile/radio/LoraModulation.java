package org.netlife.dsl.compile.radio;

/**
 * The time on air of a LoRa frame, by the formula of Semtech's SX126x data sheet, section 6.1.4.
 *
 * @param bandwidth in Hz
 * @param coded the bits that carry four of data: 5 to 8
 * @param preamble in symbols
 */
record LoraModulation(
    int spreading, double bandwidth, int coded, int preamble, boolean implicitHeader, boolean crc) {
  /** From this length of a symbol on, each carries two bits fewer, to bear the clocks' drift. */
  private static final double LONG_SYMBOL = 0.016;

  double symbolTime() {
    return (1 << spreading) / bandwidth;
  }

  /** The frame is sent in whole bytes. */
  double timeOnAir(double frameBits) {
    double bits =
        8 * Math.ceil(frameBits / 8)
            + (crc ? 16 : 0)
            - 4 * spreading
            + 28
            - (implicitHeader ? 20 : 0);
    int bitsInBlock = 4 * (spreading - (symbolTime() >= LONG_SYMBOL ? 2 : 0));
    return (preamble + 12.25 + coded * Math.ceil(Math.max(0, bits) / bitsInBlock)) * symbolTime();
  }
}
