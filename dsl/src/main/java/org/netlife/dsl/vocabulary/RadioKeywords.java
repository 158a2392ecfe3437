package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.BITRATE__RATE;
import static org.netlife.dsl.net.NetPackage.Literals.DUTY__SHARE;
import static org.netlife.dsl.net.NetPackage.Literals.HEADER__SIZE;
import static org.netlife.dsl.net.NetPackage.Literals.HEARS__STRENGTH;
import static org.netlife.dsl.net.NetPackage.Literals.IDLE__ADDENDS;
import static org.netlife.dsl.net.NetPackage.Literals.IDLE__POWER;
import static org.netlife.dsl.net.NetPackage.Literals.LEVEL_BY_REACH__REACH;
import static org.netlife.dsl.net.NetPackage.Literals.LEVEL_BY_STRENGTH__STRENGTH;
import static org.netlife.dsl.net.NetPackage.Literals.PATH_LOSS__EXPONENT;
import static org.netlife.dsl.net.NetPackage.Literals.PATH_LOSS__LOSS;
import static org.netlife.dsl.net.NetPackage.Literals.RANGE__DISTANCE;
import static org.netlife.dsl.net.NetPackage.Literals.SENSITIVITY__STRENGTH;
import static org.netlife.dsl.net.NetPackage.Literals.TERM__EXPONENT;
import static org.netlife.dsl.net.NetPackage.Literals.TERM__FACTOR;
import static org.netlife.dsl.net.NetPackage.Literals.VOLTAGE__VALUE;
import static org.netlife.dsl.vocabulary.Keyword.keyword;

import java.util.List;

/** The keywords of a radio block. */
final class RadioKeywords {
  static final List<Keyword> ALL =
      List.of(
          keyword("radio", "What sending and receiving cost. With no name, it is every node's.")
              .asIn("radio { transmit 50 nJ/bit }"),
          keyword(
                  "transmit",
                  "The cost of one attempt to send: terms for each packet, byte or bit, or a power."
                      + " One may grow with distance.")
              .takes(QuantityRole.COST, TERM__FACTOR)
              .asIn("transmit 50 nJ/bit + 10 pJ/bit * distance^2")
              .alsoCalled("tx", "send", "sending", "transmission"),
          keyword("distance", "The length of the link, in metres.")
              .takes(QuantityRole.EXPONENT, TERM__EXPONENT)
              .alsoCalled("d", "dist"),
          keyword("max", "The larger of two terms with the distance.")
              .asIn("transmit 50 nJ/bit + max(10 pJ/bit * distance^2, 0.0013 pJ/bit * distance^4)"),
          keyword("*").alsoCalled("x", "\u00D7", "\u00B7"),
          keyword("level", "One of several power levels. A link takes the cheapest that reaches.")
              .takesCost()
              .takes(QuantityRole.SIGNAL, LEVEL_BY_STRENGTH__STRENGTH)
              .asIn("level 17.4 mA at 3 V reaches 35 m"),
          keyword("reaches", "The longest link at this power level.")
              .takes(QuantityRole.LENGTH, LEVEL_BY_REACH__REACH),
          keyword("receive", "The cost of receiving, paid by the nodes on the route.")
              .takesCost()
              .asIn("receive 50 nJ/bit")
              .alsoCalled("rx", "receiving"),
          keyword("idle", "What a node draws all the time: powers, and energies every so often.")
              .takes(QuantityRole.IDLE, IDLE__POWER, IDLE__ADDENDS)
              .asIn("idle 20 uA at 3 V")
              .alsoCalled("sleep", "standby"),
          keyword("voltage", "Serves every charge and current in this radio that has no 'at'.")
              .takes(QuantityRole.SUPPLY_VOLTAGE, VOLTAGE__VALUE)
              .asIn("voltage 3 V")
              .alsoCalled("vcc", "vdd", "supply"),
          keyword(
                  "header",
                  "Added to every packet that the radio sends. In 'mac lora', whether LoRa's own"
                      + " header is sent.")
              .takes(QuantityRole.HEADER, HEADER__SIZE)
              .asIn("header 28 B")
              .alsoCalled("overhead"),
          keyword("acknowledged", "Packets are repeated until an acknowledgement comes back.")
              .asIn("acknowledged")
              .alsoCalled("ack", "acks", "acked", "confirmed"),
          keyword(
                  "miss",
                  "The cost of an attempt that does not arrive. Without it, that of 'receive'.")
              .takesCost()
              .asIn("miss 6.4 uJ/packet"),
          keyword("overhear", "The cost of an attempt that is meant for another node.")
              .takesCost()
              .asIn("overhear 20 uJ/packet")
              .alsoCalled("overhearing"),
          keyword("duty", "The most of its time that a node may spend sending.")
              .takes(QuantityRole.DUTY, DUTY__SHARE)
              .asIn("duty 1%")
              .alsoCalled("dutycycle", "duty_cycle"),
          keyword("hears", "The weakest signal that this radio receives, in dBm.")
              .takes(QuantityRole.SIGNAL, HEARS__STRENGTH)
              .asIn("hears -142 dBm"),
          keyword(
                  "sleepy",
                  "Its nodes on a battery sleep between their own packets, so never forward.")
              .asIn("sleepy"),
          keyword("range", "The longest link.")
              .takes(QuantityRole.LENGTH, RANGE__DISTANCE)
              .asIn("range 30 m")
              .alsoCalled("radius", "reach"),
          keyword("bitrate", "Half duplex: on average, a node sends plus receives at most this.")
              .takes(QuantityRole.RATE, BITRATE__RATE)
              .asIn("bitrate 250 kbit/s")
              .alsoCalled("datarate", "data_rate", "bandwidth"),
          keyword(
                  "sensitivity",
                  "The weakest signal that its receivers take, unless one states 'hears'.")
              .takes(QuantityRole.SIGNAL, SENSITIVITY__STRENGTH)
              .asIn("sensitivity -95 dBm"),
          keyword("pathloss", "The loss at a reference distance, which is 1 m unless stated.")
              .takes(QuantityRole.LOSS, PATH_LOSS__LOSS)
              .asIn("pathloss 40 dB at 1 m exponent 3"),
          keyword("exponent", "How fast the path loss grows: 2 in free space, 3 to 4 indoors.")
              .takes(QuantityRole.EXPONENT, PATH_LOSS__EXPONENT));

  private RadioKeywords() {}
}
