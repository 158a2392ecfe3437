package org.netlife.solver.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Session;

/** A result as {@link Verdict} hands it out. */
record CheckedResult(
    Status status,
    String method,
    double value,
    double bound,
    ResultItems items,
    @Nullable Lack lack,
    @Nullable String why)
    implements Result {

  /** A shortfall that the price bound has proved. */
  record Lack(Kind kind, List<Node> nodes, List<Session> sessions, double factor)
      implements Shortfall {}

  @Override
  public double lifetime() {
    return flows().stream().mapToDouble(Flow::lifetime).min().orElseThrow();
  }

  @Override
  public List<Flow> flows() {
    return items.flows();
  }

  @Override
  public List<NodeUse> nodes() {
    return items.nodes();
  }

  @Override
  public List<Drop> drops() {
    return items.drops();
  }

  @Override
  public Optional<Shortfall> shortfall() {
    return Optional.ofNullable(lack);
  }

  @Override
  public Optional<String> explanation() {
    return Optional.ofNullable(why);
  }

  @Override
  public String toString() {
    return status + " " + value + " (bound " + bound + ")";
  }
}
