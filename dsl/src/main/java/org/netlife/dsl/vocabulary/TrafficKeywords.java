package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.EXPECT_LIFETIME__LIFETIME;
import static org.netlife.dsl.net.NetPackage.Literals.EXPECT_RATE__RATE;
import static org.netlife.dsl.net.NetPackage.Literals.GAP__FRACTION;
import static org.netlife.dsl.net.NetPackage.Literals.PACKET__SIZE;
import static org.netlife.dsl.net.NetPackage.Literals.RATE_GOAL__DURATION;
import static org.netlife.dsl.net.NetPackage.Literals.SENSING__ENERGY;
import static org.netlife.dsl.net.NetPackage.Literals.SESSION_DURATION__DURATION;
import static org.netlife.dsl.net.NetPackage.Literals.SESSION_RATE__RATE;
import static org.netlife.dsl.net.NetPackage.Literals.TIME_LIMIT__DURATION;
import static org.netlife.dsl.net.NetPackage.Literals.TOLERANCE__FRACTION;
import static org.netlife.dsl.vocabulary.Keyword.keyword;

import java.util.List;

/** The keywords of sessions and objectives. */
final class TrafficKeywords {
  static final List<Keyword> ALL =
      List.of(
          keyword("session", "Traffic that the network must carry.")
              .asIn("session data gather from motes to base rate 32 B every 10 s")
              .alsoCalled("flow", "traffic"),
          keyword("unicast", "One flow, from one node to another."),
          keyword("gather", "One flow from each source, to any of the sinks.")
              .alsoCalled("collect", "convergecast"),
          keyword("multicast", "One flow from a node, over trees that reach every target."),
          keyword("broadcast", "One flow from a node, over trees that reach every node.")
              .asIn("session clock broadcast from base rate 32 B every 10 s"),
          keyword("to").alsoCalled("->"),
          keyword("rate", "The data rate of each flow.")
              .takes(QuantityRole.RATE, SESSION_RATE__RATE)
              .takes(QuantityRole.LEAST_RATE, EXPECT_RATE__RATE),
          keyword(
                  "packet",
                  "The data in each packet. Without it, the amount before 'every' in the rate.")
              .takes(QuantityRole.PACKET_SIZE, PACKET__SIZE)
              .asIn("rate 1 kbit/s packet 36 B")
              .alsoCalled("payload", "size"),
          keyword("sensing", "What a source pays to make one packet.")
              .takes(QuantityRole.ENERGY, SENSING__ENERGY)
              .asIn("sensing 2 mJ")
              .alsoCalled("sense", "sampling"),
          keyword("for", "How long the rates must last, or a session under 'sustain'.")
              .takes(QuantityRole.DURATION, SESSION_DURATION__DURATION, RATE_GOAL__DURATION),
          keyword("objective", "A question about the network, and what is expected of the answer.")
              .asIn("objective life { maximize lifetime }")
              .alsoCalled("goal"),
          keyword("maximize", "Finds the routes that give the most of a goal.")
              .asIn("maximize lifetime")
              .alsoCalled("max"),
          keyword("lifetime", "The time until the first flow ends.")
              .takes(QuantityRole.LEAST_LIFETIME, EXPECT_LIFETIME__LIFETIME)
              .alsoCalled("life"),
          keyword(
              "fair", "Raises the worst flow as far as it goes, then the next worst, and so on."),
          keyword("lifetimes", "How long each flow runs. The others go on when one ends."),
          keyword("of", "With 'of nodes', no battery runs out before it must.")
              .asIn("maximize fair lifetimes of nodes"),
          keyword("rates", "The rate of each flow. The sessions' own rates are not read.")
              .asIn("maximize fair rates for 1 year"),
          keyword("total", "The sum of the rates, even if some flows get nothing.")
              .asIn("maximize total rate for 1 year"),
          keyword("sustain", "The largest multiple of the sessions' times that can be carried.")
              .asIn("sustain"),
          keyword("sessions", "The sessions that share the batteries. Without it, all do.")
              .asIn("sessions data, alarms"),
          keyword("topology", "How many routes each flow may have. Without it, any number.")
              .asIn("topology at most 3"),
          keyword("single", "One route for each flow. In a gather, one next hop for each node."),
          keyword("multiple", "Any number of routes, each for a share of the time."),
          keyword("most", "At most this many routes for each flow."),
          keyword("method", "Picks an algorithm by name. Without it, the best that applies runs.")
              .asIn("method hgbor(trees = 15)"),
          keyword("trees", "The most trees that the heuristic seeks. Without it, 100."),
          keyword("steps", "The steps of each binary search. Without it, 20."),
          keyword("durations", "Sets the shares of the heuristic's routes anew."),
          keyword("mbto", "The best shares, by a linear program."),
          keyword("hda", "Better shares, by weighing each route against all the others."),
          keyword("ratio", "How the best mix of two plans is found."),
          keyword("ors", "Exactly, by a scan."),
          keyword("orbs", "By binary search."),
          keyword(
                  "tolerance",
                  "Stops an iterative method once the value is this close to the bound.")
              .takes(QuantityRole.TOLERANCE, TOLERANCE__FRACTION)
              .asIn("method iterative(tolerance = 0.1%)"),
          keyword(
                  "depth",
                  "How many levels of branches mlma's search for a tree tries. Without it, 2.")
              .asIn("method mlma(depth = 3)"),
          keyword("time", "Stops the search after this much real time, with the best plan so far.")
              .asIn("time limit 30 s"),
          keyword("limit").takes(QuantityRole.TIME_LIMIT, TIME_LIMIT__DURATION),
          keyword("gap", "Stops the search once the bound is this close to the value.")
              .takes(QuantityRole.GAP, GAP__FRACTION)
              .asIn("gap 1%"),
          keyword("expect", "A requirement on the worst flow. A miss fails the command.")
              .asIn("expect lifetime >= 1 year")
              .alsoCalled("require", "assert"));

  private TrafficKeywords() {}
}
