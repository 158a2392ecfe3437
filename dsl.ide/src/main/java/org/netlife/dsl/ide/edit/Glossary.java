package org.netlife.dsl.ide.edit;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import org.netlife.solver.Method;

/** What each keyword means, in a line. */
final class Glossary {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("network", "The radios, nodes and links. A file holds one."),
          entry("radio", "What sending and receiving cost. With no name, it is every node's."),
          entry("transmit", "The cost of sending one bit: A + B * distance^K."),
          entry("distance", "The length of the link, in metres."),
          entry("level", "One of several power levels. A link takes the cheapest that reaches."),
          entry("reaches", "The longest link at this power level."),
          entry("receive", "The cost of receiving one bit, paid by the nodes on the route."),
          entry("idle", "The power that a node draws all the time, on a route or not."),
          entry("range", "The longest link."),
          entry("bitrate", "Half duplex: on average, a node sends plus receives at most this."),
          entry("sensitivity", "The weakest signal that is received, in dBm."),
          entry("pathloss", "The loss at a reference distance, which is 1 m unless stated."),
          entry("exponent", "How fast the path loss grows: 2 in free space, 3 to 4 indoors."),
          entry("links", "Links from a data file, among the members of a 'nodes' statement."),
          entry("columns", "Names the file's columns by title or number, in place of a guess."),
          entry("none", "No column is read for this."),
          entry("undirected", "Each row of the file links its nodes both ways."),
          entry("param", "A named value, which --set or a study can change."),
          entry("study", "What 'netlife study' varies. Each run solves one objective."),
          entry("sweep", "Runs every one of these values, with every value of the other sweeps."),
          entry("repeat", "The seeds over which the study takes its means."),
          entry("step", "The distance between the values of a range."),
          entry("baseline", "The study's page divides the other objectives by this one."),
          entry("reception", "Whether one transmission reaches several receivers."),
          entry("omnidirectional", "One transmission reaches every receiver in range."),
          entry("directional", "A node pays for each receiver."),
          entry("default", "The battery of every node that states no supply."),
          entry("node", "One node, or a change to one member of a 'nodes' statement."),
          entry("nodes", "Many nodes: at random, on a grid or from a file. The name is a group."),
          entry("random", "Uniform over a rectangle from (0, 0)."),
          entry("grid", "Columns by rows, numbered row by row from (0, 0)."),
          entry("spacing", "The distance between neighbours on the grid."),
          entry("seed", "Fixes the random places and batteries, in every release."),
          entry("at", "A node's place, or the voltage of a charge or a current."),
          entry("battery", "The energy that the node can spend."),
          entry("x", "That many cells, whose energies add up."),
          entry("mains", "The node has no energy limit."),
          entry("using", "Picks a named or a ready-made radio."),
          entry("leaf", "The node never forwards."),
          entry("group", "A name for a set of nodes."),
          entry("except", "Leaves these nodes out."),
          entry("link", "Once one link is stated, only the stated links exist."),
          entry("cost", "The sender's cost for one bit, in place of its radio's."),
          entry(
              "delivery", "The share of packets that arrive. The sender's cost is divided by it."),
          entry("session", "Traffic that the network must carry."),
          entry("unicast", "One flow, from one node to another."),
          entry("gather", "One flow from each source, to any of the sinks."),
          entry("multicast", "One flow from a node, over trees that reach every target."),
          entry("broadcast", "One flow from a node, over trees that reach every node."),
          entry("topology", "How many routes each flow may have. Without it, any number."),
          entry("single", "One route for each flow. In a gather, one next hop for each node."),
          entry("multiple", "Any number of routes, each for a share of the time."),
          entry("most", "At most this many routes for each flow."),
          entry("trees", "The most trees that the heuristic seeks. Without it, 100."),
          entry("steps", "The steps of each binary search. Without it, 20."),
          entry("durations", "Sets the shares of the heuristic's routes anew."),
          entry("mbto", "The best shares, by a linear program."),
          entry("hda", "Better shares, by weighing each route against all the others."),
          entry("ratio", "How the best mix of two plans is found."),
          entry("ors", "Exactly, by a scan."),
          entry("orbs", "By binary search."),
          entry("rate", "The data rate of each flow."),
          entry("every", "The period in which this much data is sent: 10 s, or just hour."),
          entry("for", "How long the rates must last, or a session under 'sustain'."),
          entry("objective", "A question about the network, and what is expected of the answer."),
          entry("maximize", "Finds the routes that give the most of a goal."),
          entry("fair", "Raises the worst flow as far as it goes, then the next worst, and so on."),
          entry("lifetimes", "How long each flow runs. The others go on when one ends."),
          entry("rates", "The rate of each flow. The sessions' own rates are not read."),
          entry("total", "The sum of the rates, even if some flows get nothing."),
          entry("method", "Picks an algorithm by name. Without it, the best that applies runs."),
          entry("lifetime", "The time until the first flow ends."),
          entry("sustain", "The largest multiple of the sessions' times that can be carried."),
          entry("sessions", "The sessions that share the batteries. Without it, all do."),
          entry("time", "Stops the search after this much real time, with the best plan so far."),
          entry("gap", "Stops the search once the bound is this close to the value."),
          entry("expect", "A requirement on the worst flow. A miss fails the command."));

  private Glossary() {}

  static String meaning(Method method) {
    return switch (method) {
      case LP -> "One linear program, for any unicast and gather sessions.";
      case PARAMETRIC_FLOW -> "Newton's method over minimum cuts, for one power level.";
      case MAX_FLOW -> "One max-flow, for one source and one power level.";
      case ITERATIVE -> "Max-flows that converge on the bitrates, for one power level.";
      case BINARY_ITERATIVE -> "Bisection by max-flow, for one power level and a bitrate.";
      case NON_MAX_CAPACITY -> "A max-flow for each relay, for one source and a bitrate.";
      case SLP_PA -> "Fair levels by serial LP with parametric analysis.";
      case SLP_SV -> "Fair levels by serial LP over paths, with slack variables.";
      case SLP_ER -> "A baseline: serial LP that reserves the energy of each level.";
      case MIN_POWER -> "A baseline: routes of least energy, found anew at each death.";
      case GSM -> "The best single path or tree of one flow.";
      case MDLT -> "The best single tree, which must also last the session's time.";
      case GREEDY -> "A baseline: the best path until a node on it runs out, and so on.";
      case HGB -> "A baseline: the best tree for a fixed time, and so on.";
      case HGBOR -> "A heuristic: adds each new tree in its best ratio.";
      case COLUMN_GENERATION -> "Finds paths and trees by their prices, with a proved bound.";
      case EXACT -> "For a limited topology: an exhaustive search if it can end, else a local one.";
    };
  }

  static Optional<String> meaning(String keyword) {
    return Optional.ofNullable(MEANINGS.get(keyword));
  }
}
