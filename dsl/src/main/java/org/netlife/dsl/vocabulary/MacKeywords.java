package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.BANDWIDTH__FREQUENCY;
import static org.netlife.dsl.net.NetPackage.Literals.BEACONS__SHARE;
import static org.netlife.dsl.net.NetPackage.Literals.BEACON_RECEIVE__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.BEACON_SEND__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.CHANNEL_CHECK__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.DAO__PERIOD;
import static org.netlife.dsl.net.NetPackage.Literals.INTERVAL__PERIOD;
import static org.netlife.dsl.net.NetPackage.Literals.KEEP_ALIVE__PERIOD;
import static org.netlife.dsl.net.NetPackage.Literals.PREAMBLE_SIZE__SIZE;
import static org.netlife.dsl.net.NetPackage.Literals.SLOT__DURATION;
import static org.netlife.dsl.net.NetPackage.Literals.WINDOW__POWER;
import static org.netlife.dsl.vocabulary.Keyword.keyword;

import java.util.List;

/** The keywords of the MACs and their settings. */
final class MacKeywords {
  static final List<Keyword> ALL =
      List.of(
          keyword("mac", "Derives times and costs from a protocol's own settings.")
              .asIn("mac lora(spreading = 12, bandwidth = 125 kHz)")
              .alsoCalled("protocol"),
          keyword("lora", "Time on air by Semtech's formula.").alsoCalled("lorawan"),
          keyword(
                  "spreading",
                  "The spreading factor, from 7 to 12. A range gives a level for each.")
              .alsoCalled("sf", "spreading_factor"),
          keyword("bandwidth", "The width of LoRa's channel. Without it, 125 kHz.")
              .takes(QuantityRole.BANDWIDTH, BANDWIDTH__FREQUENCY)
              .alsoCalled("bw"),
          keyword("coding", "LoRa's coding rate, from 4/5 to 4/8. Without it, 4/5.")
              .asIn("coding = 4/5")
              .alsoCalled("cr", "coding_rate"),
          keyword("preamble", "For LoRa a number of symbols, and for low-power listening a size.")
              .takes(QuantityRole.PREAMBLE, PREAMBLE_SIZE__SIZE),
          keyword("implicit", "LoRa's own header is left out."),
          keyword("explicit", "LoRa's own header is sent, as it is by default."),
          keyword("crc", "Whether a LoRa packet ends in a checksum. Without it, on."),
          keyword("on").alsoCalled("true", "yes"),
          keyword("off").alsoCalled("false", "no"),
          keyword(
                  "window",
                  "What is drawn on top while the receive window after each packet is open.")
              .takes(QuantityRole.POWER, WINDOW__POWER),
          keyword(
              "region",
              "Whose limits on a packet's size hold. With none, a frame has up to 255 B."),
          keyword("EU868", "Frames of up to 64 B from SF10 up, 128 B at SF9, and 255 B below."),
          keyword("tsch", "Slots, listening cells, and the control traffic of 6TiSCH.")
              .asIn("mac tsch(slotframe = 101, slot = 10 ms)"),
          keyword("slotframe", "The slots in a slotframe. Without it, 101."),
          keyword("slot", "The length of a slot. Without it, 10 ms.")
              .takes(QuantityRole.MAC_TIME, SLOT__DURATION)
              .alsoCalled("timeslot"),
          keyword("keepalive", "The silence after which a mote calls its parent. Without it, 10 s.")
              .takes(QuantityRole.PERIOD, KEEP_ALIVE__PERIOD),
          keyword("dao", "How often each mote reports its route to the root. Without it, 60 s.")
              .takes(QuantityRole.PERIOD, DAO__PERIOD),
          keyword(
                  "beacons",
                  "The share of slotframes in which a mote or a neighbour sends a beacon. Without"
                      + " it, 33%.")
              .takes(QuantityRole.BEACONS, BEACONS__SHARE),
          keyword("beacon_send", "The cost of a slot in which a beacon is sent.")
              .takes(QuantityRole.ENERGY, BEACON_SEND__ENERGY),
          keyword("beacon_receive", "The cost of a slot in which a beacon is received.")
              .takes(QuantityRole.ENERGY, BEACON_RECEIVE__ENERGY),
          keyword("lpl", "Low-power listening: channel checks, a long preamble, and overhearing.")
              .asIn("mac lpl(interval = 100 ms, check = 17.3 uJ)")
              .alsoCalled("bmac"),
          keyword("interval", "The time between two checks of the channel. Without it, 100 ms.")
              .takes(QuantityRole.MAC_TIME, INTERVAL__PERIOD),
          keyword("check", "The cost of one check of the channel. Without it, B-MAC's 17.3 uJ.")
              .takes(QuantityRole.ENERGY, CHANNEL_CHECK__ENERGY));

  private MacKeywords() {}
}
