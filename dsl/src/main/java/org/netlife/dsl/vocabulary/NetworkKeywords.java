package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.BATTERY__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.BATTERY__UPPER;
import static org.netlife.dsl.net.NetPackage.Literals.DEFAULT_BATTERY__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.DELIVERY__RATIO;
import static org.netlife.dsl.net.NetPackage.Literals.GRID_LAYOUT__SPACING;
import static org.netlife.dsl.net.NetPackage.Literals.LEAK__SHARE;
import static org.netlife.dsl.net.NetPackage.Literals.PLACE__X;
import static org.netlife.dsl.net.NetPackage.Literals.PLACE__Y;
import static org.netlife.dsl.net.NetPackage.Literals.PLACE__Z;
import static org.netlife.dsl.net.NetPackage.Literals.RANDOM_LAYOUT__HEIGHT;
import static org.netlife.dsl.net.NetPackage.Literals.RANDOM_LAYOUT__WIDTH;
import static org.netlife.dsl.net.NetPackage.Literals.REGULATOR__EFFICIENCY;
import static org.netlife.dsl.net.NetPackage.Literals.USABLE__SHARE;
import static org.netlife.dsl.vocabulary.Keyword.keyword;

import java.util.List;

/** The keywords of the network, its nodes and its links. */
final class NetworkKeywords {
  static final List<Keyword> ALL =
      List.of(
          keyword("network", "The radios, nodes and links. A file holds one.")
              .asIn("network Field { ... }"),
          keyword("reception", "Whether one transmission reaches several receivers.")
              .asIn("reception directional"),
          keyword("omnidirectional", "One transmission reaches every receiver in range."),
          keyword("directional", "A node pays for each receiver."),
          keyword("default", "The battery of every node that states no supply.")
              .asIn("default battery 2 x 2500 mAh at 1.5 V"),
          keyword("node", "One node, or a change to one member of a 'nodes' statement.")
              .asIn("node mote at (10, 0) battery 2500 mAh at 3 V")
              .alsoCalled("sensor", "mote", "sink", "gateway", "relay"),
          keyword("nodes", "Many nodes: at random, on a grid or from a file. The name is a group.")
              .asIn("nodes motes random 20 in 100 m by 100 m seed 1 battery 10 kJ")
              .alsoCalled("sensors", "motes"),
          keyword("random", "Uniform over a rectangle from (0, 0)."),
          keyword("in").takes(QuantityRole.LENGTH, RANDOM_LAYOUT__WIDTH, RANDOM_LAYOUT__HEIGHT),
          keyword("by").alsoCalled("x", "\u00D7", "*"),
          keyword("grid", "Columns by rows, numbered row by row from (0, 0).")
              .asIn("nodes motes grid 5 by 4 spacing 10 m battery 10 kJ"),
          keyword("spacing", "The distance between neighbours on the grid.")
              .takes(QuantityRole.LENGTH, GRID_LAYOUT__SPACING),
          keyword("from").asIn("nodes motes from \"places.csv\" battery 10 kJ"),
          keyword("seed", "Fixes the random places and batteries, in every release."),
          keyword("columns", "Names the file's columns by title or number, in place of a guess.")
              .asIn("columns x = \"east\" in km, y = 3"),
          keyword("none", "No column is read for this."),
          keyword("(").takes(QuantityRole.COORDINATE, PLACE__X, PLACE__Y, PLACE__Z),
          keyword("battery", "The energy that the node can spend.")
              .takes(QuantityRole.BATTERY, BATTERY__ENERGY, BATTERY__UPPER, DEFAULT_BATTERY__ENERGY)
              .asIn("battery 2500 mAh at 3 V")
              .alsoCalled("energy", "capacity"),
          keyword("usable", "The share of the stated battery that can be spent.")
              .takes(QuantityRole.USABLE, USABLE__SHARE)
              .asIn("usable 80%"),
          keyword("leak", "Self-discharge: a constant drain of this share of the stated battery.")
              .takes(QuantityRole.LEAK, LEAK__SHARE)
              .asIn("leak 1% every 1 year")
              .alsoCalled("leakage", "discharge", "self_discharge"),
          keyword(
                  "regulator",
                  "What lies between battery and radio: 'linear', or a converter's efficiency.")
              .takes(QuantityRole.EFFICIENCY, REGULATOR__EFFICIENCY)
              .asIn("regulator 90%")
              .alsoCalled("converter", "dcdc"),
          keyword(
                  "linear",
                  "The battery gives the charge that the radio draws, whatever their voltages.")
              .alsoCalled("ldo"),
          keyword("mains", "The node has no energy limit.").alsoCalled("powered", "wired"),
          keyword("using", "Picks a named or a ready-made radio."),
          keyword("leaf", "The node never forwards."),
          keyword("group", "A name for a set of nodes.").asIn("group roof = a, b except c"),
          keyword(",").alsoCalled("and"),
          keyword(
              "except", "Leaves these nodes out: of a group, of a file's rows, or of its links."),
          keyword("link", "Once one link is stated, only the stated links exist.")
              .asIn("link a -> b cost 50 nJ/bit delivery 80%")
              .alsoCalled("edge", "connect"),
          keyword("->").alsoCalled("to", "\u2192"),
          keyword("<->").alsoCalled("\u2194"),
          keyword("links", "Links from a data file, among the members of a 'nodes' statement.")
              .asIn("links motes from \"links.csv\""),
          keyword("undirected", "Each row of the file links its nodes both ways."),
          keyword("cost", "The sender's cost for one attempt, in place of its radio's.")
              .takesCost(),
          keyword("delivery", "The share of attempts that arrive. The others are repeated.")
              .takes(QuantityRole.DELIVERY, DELIVERY__RATIO)
              .alsoCalled("pdr", "prr"));

  private NetworkKeywords() {}
}
