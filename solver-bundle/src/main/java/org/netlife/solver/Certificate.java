package org.netlife.solver;

import java.util.List;
import java.util.Map;

/**
 * What a stranger needs to check a bound. It is plain data that names nodes and sessions, and it
 * proves nothing until it is checked. docs/solver.md states the checks.
 */
public sealed interface Certificate {
  /**
   * Dual prices, by the name of the node. A node that is left out has the price 0.
   *
   * @param energy for a unit of the node's energy
   * @param airtime for a unit of its {@linkplain Radio#airtimeLimit() airtime}, such as a bit that
   *     it sends or receives
   * @param duty for a unit of time in which the node sends
   * @param cuts they bound what the trees of a session cost at these prices
   */
  record Prices(
      Map<String, Double> energy,
      Map<String, Double> airtime,
      Map<String, Double> duty,
      List<Cut> cuts)
      implements Certificate {
    /** With no price on a duty limit. */
    public Prices(Map<String, Double> energy, Map<String, Double> airtime, List<Cut> cuts) {
      this(energy, airtime, Map.of(), cuts);
    }
  }

  /** Nodes that every tree of the session must enter: they hold a target, and not the source. */
  record Cut(String session, List<String> nodes, double weight) {}

  /** Prices for the levels of a max-min fair plan, lowest first. The first bound its value. */
  record Levels(Argument argument, List<Level> levels) implements Certificate {}

  /** Prices under which flows at this value cannot rise. A value may have several. */
  record Level(double value, Prices prices) {}

  /** How the prices show that a level cannot rise. */
  enum Argument {
    COMPLEMENTARY_SLACKNESS,
    DUALITY_GAP
  }
}
