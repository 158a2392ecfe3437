package org.netlife.solver;

/** How many routes a flow may have. */
public final class Topology {
  private static final Topology MULTIPLE = new Topology(Integer.MAX_VALUE, false);
  private static final Topology SINGLE = new Topology(1, true);

  private final int mostRoutes;
  private final boolean single;

  private Topology(int mostRoutes, boolean single) {
    this.mostRoutes = mostRoutes;
    this.single = single;
  }

  /** Any number, each for a share of the flow. */
  public static Topology multiple() {
    return MULTIPLE;
  }

  /** One for each flow, and within a gather one next hop for each node. */
  public static Topology single() {
    return SINGLE;
  }

  /** The flows of a gather choose apart from one another, even if the limit is 1. */
  public static Topology atMost(int routes) {
    Require.that(routes > 0, "a flow needs a route");
    return new Topology(routes, false);
  }

  /** {@link Integer#MAX_VALUE} where there is no limit. */
  public int mostRoutes() {
    return mostRoutes;
  }

  public boolean isLimited() {
    return mostRoutes < Integer.MAX_VALUE;
  }

  public boolean isSingle() {
    return single;
  }
}
