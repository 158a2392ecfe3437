package org.netlife.solver;

/**
 * The energy of one attempt to pass a frame, which is a packet with its sender's header.
 *
 * @param perBit for each bit of the frame
 * @param power drawn for the frame's time on air
 */
public record Cost(double perPacket, double perBit, double power) {
  public static final Cost FREE = new Cost(0, 0, 0);

  public Cost {
    // Adding 0 turns -0.0 into 0.0, which a record tells apart.
    perPacket = Require.nonNegative("the cost of a packet", perPacket) + 0.0;
    perBit = Require.nonNegative("the cost of a bit", perBit) + 0.0;
    power = Require.nonNegative("a power", power) + 0.0;
  }

  public static Cost perPacket(double energy) {
    return new Cost(energy, 0, 0);
  }

  public static Cost perBit(double energy) {
    return new Cost(0, energy, 0);
  }

  public static Cost power(double power) {
    return new Cost(0, 0, power);
  }

  public Cost plus(Cost other) {
    return new Cost(perPacket + other.perPacket, perBit + other.perBit, power + other.power);
  }

  /** For a frame of so many bits, which is on the air for so long. */
  public double energy(double frame, double timeOnAir) {
    return perPacket + perBit * frame + (power == 0 ? 0 : power * timeOnAir);
  }

  boolean isByTheBit() {
    return perPacket == 0 && power == 0;
  }

  /** The part that grows with each bit, at this bitrate. */
  double byTheBit(double bitrate) {
    return perBit + power / bitrate;
  }
}
