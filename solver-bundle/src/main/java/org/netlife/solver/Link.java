package org.netlife.solver;

/** A one-way link. */
public final class Link {
  private final Node from;
  private final Node to;
  private final double cost;

  private Link(Node from, Node to, double cost) {
    this.from = from;
    this.to = to;
    this.cost = cost;
  }

  /** {@code cost} is the sender's energy for each bit that arrives, repeats included. */
  public static Link of(Node from, Node to, double cost) {
    if (from.equals(to)) {
      throw new IllegalArgumentException(from + " is linked to itself");
    }
    return new Link(from, to, Require.nonNegative("a link's cost", cost));
  }

  public Node from() {
    return from;
  }

  public Node to() {
    return to;
  }

  public double cost() {
    return cost;
  }

  @Override
  public String toString() {
    return from + " -> " + to;
  }
}
