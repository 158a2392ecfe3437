package org.netlife.solver;

import static org.netlife.solver.Sketch.NONE;

import java.util.List;
import java.util.Optional;

/** What a sketch's device has beyond the papers' radio. Its costs add to those by the bit. */
final class RealDevice {
  static final int STEEP_EXPONENT = 4;

  Cost transmit = Cost.FREE;
  Cost receive = Cost.FREE;
  Optional<Cost> miss = Optional.empty();
  Cost overhear = Cost.FREE;

  /** If there are any, they replace the transmit cost. */
  List<Level> levels = List.of();

  /** The factor of a second slope. */
  double steep;

  double header;
  boolean acknowledged;
  double duty = NONE;

  /** If positive, a MAC sends every two bits, or what is left, in a slot that lasts this long. */
  double slot;

  /** In dBm. Every sender's own sensitivity is 0 dBm, and the path loss has the exponent 2. */
  double hears;

  double upkeep;
  double leak;

  /** Only a level that has a bitrate may have a longest frame. */
  record Level(Cost cost, double reach, double bitrate, double longest) {
    Radio.Level build() {
      Radio.Level level = Radio.Level.of(cost, reach).withReachBySensitivity(this::reachTowards);
      if (longest != NONE) {
        return level.withTimeOnAir(frame -> frame > longest ? NONE : frame / bitrate);
      }
      return bitrate == NONE ? level : level.withBitrate(bitrate);
    }

    double reachTowards(double hears) {
      return reach * Math.pow(10, -hears / 20);
    }
  }

  RealDevice copy() {
    RealDevice copy = new RealDevice();
    copy.transmit = transmit;
    copy.receive = receive;
    copy.miss = miss;
    copy.overhear = overhear;
    copy.levels = levels;
    copy.steep = steep;
    copy.header = header;
    copy.acknowledged = acknowledged;
    copy.duty = duty;
    copy.slot = slot;
    copy.hears = hears;
    copy.upkeep = upkeep;
    copy.leak = leak;
    return copy;
  }

  /** Whether a MAC or a level gives a time on air. */
  boolean statesTimes() {
    return slot > 0 || levels.stream().anyMatch(level -> level.bitrate != NONE);
  }

  double slotsTime(double frame) {
    return slot * Math.ceil(frame / 2);
  }

  static Cost withPerBit(Cost cost, double perBit) {
    return new Cost(cost.perPacket(), perBit, cost.power());
  }

  /** The radio's settings that have no counterpart in the papers' radio, and its costs. */
  Radio.Builder radio(Sketch.Device device) {
    Radio.Builder radio = Radio.builder().idle(device.idle).header(header).overhear(overhear);
    radio.receive(withPerBit(receive, device.receive));
    miss.ifPresent(radio::miss);
    levels.forEach(level -> radio.level(level.build()));
    if (levels.isEmpty()) {
      radio
          .transmit(withPerBit(transmit, device.fixed))
          .slope(Cost.perBit(device.factor), device.exponent);
    }
    if (levels.isEmpty() && steep > 0) {
      radio.slope(Cost.perBit(steep), STEEP_EXPONENT);
    }
    if (acknowledged) {
      radio.acknowledged();
    }
    if (duty != NONE) {
      radio.duty(duty);
    }
    if (slot > 0) {
      radio.timeOnAir(this::slotsTime);
    }
    return hears == 0 ? radio : radio.hears(hears);
  }
}
