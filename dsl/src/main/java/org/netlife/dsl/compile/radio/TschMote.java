package org.netlife.dsl.compile.radio;

/**
 * What a TSCH mote spends beside its data, in seconds and joules.
 *
 * @param slotframe how long one lasts
 * @param beacons the share of slotframes in which a mote or one of its neighbours sends a beacon
 * @param listen the cost of a cell in which nothing arrives
 */
public record TschMote(
    double slot,
    double slotframe,
    double keepAlive,
    double daoPeriod,
    double beacons,
    double listen,
    double beaconSend,
    double beaconReceive) {
  /** The bits that a control packet holds, which count only where a cost goes by the byte. */
  public static final double CONTROL_PACKET = 20 * 8;
}
