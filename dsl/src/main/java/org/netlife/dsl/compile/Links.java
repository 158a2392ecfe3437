package org.netlife.dsl.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.net.LinkStatement;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.text.Words;
import org.netlife.solver.Link;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;

/** Compiles the {@code link} statements. */
final class Links {
  private static final double STAND_IN = 1;

  private final Reporter reporter;
  private final Quantities quantities;
  private final Roster roster;
  private final List<DeclaredNode> nodes;
  private final List<Link> links = new ArrayList<>();
  private final Map<Long, LinkStatement> statementOfPair = new HashMap<>();

  /** After an error, positions and radios may be stand-ins. */
  private final boolean geometryIsSound;

  private double linkCount;

  Links(Reporter reporter, Quantities quantities, Roster roster, List<DeclaredNode> nodes) {
    this.reporter = reporter;
    this.quantities = quantities;
    this.roster = roster;
    this.nodes = nodes;
    geometryIsSound = !reporter.hasErrors();
  }

  List<Link> compile(List<LinkStatement> statements) {
    statements.forEach(statement -> new Expansion(statement).run());
    return links;
  }

  /** The links of one statement. Each kind of fault in them is reported once. */
  private final class Expansion {
    private final LinkStatement statement;
    private final @Nullable Quantity costText;
    private final Quantities.@Nullable Amount cost;
    private final double delivery;
    private final Set<Code> reported = EnumSet.noneOf(Code.class);

    Expansion(LinkStatement statement) {
      this.statement = statement;
      Settings settings = new Settings(reporter, statement.getSettings());
      costText = settings.value("cost").orElse(null);
      cost = costText == null ? null : quantities.cost(costText);
      delivery = settings.value("delivery").map(Links.this::delivery).orElse(1.0);
    }

    void run() {
      Optional<BitSet> senders = roster.union(statement.getSenders());
      Optional<BitSet> receivers = roster.union(statement.getReceivers());
      if (senders.isPresent() && receivers.isPresent()) {
        joinAll(senders.get().stream().toArray(), receivers.get().stream().toArray());
      }
    }

    private void joinAll(int[] senders, int[] receivers) {
      linkCount += (double) senders.length * receivers.length * (statement.isBothWays() ? 2 : 1);
      reporter.require(Limit.LINKS, linkCount, statement);
      if (senders.length == 1 && receivers.length == 1 && senders[0] == receivers[0]) {
        reportOnce(
            Code.SELF_LINK,
            () -> nodes.get(senders[0]).node() + " is linked to itself. Name another node.");
      }
      for (int sender : senders) {
        for (int receiver : receivers) {
          join(sender, receiver);
          if (statement.isBothWays()) {
            join(receiver, sender);
          }
        }
      }
    }

    private void join(int sender, int receiver) {
      if (sender == receiver) {
        return;
      }
      Node from = nodes.get(sender).node();
      Node to = nodes.get(receiver).node();
      LinkStatement earlier =
          statementOfPair.putIfAbsent((long) sender * nodes.size() + receiver, statement);
      if (statement.equals(earlier)) {
        return;
      }
      if (earlier != null) {
        reportOnce(
            Code.DUPLICATE_LINK,
            () ->
                "Line %d already links %s -> %s. The cheaper link counts; remove the other."
                    .formatted(reporter.line(earlier), from, to));
      }
      links.add(Link.of(from, to, cost(nodes.get(sender), to) / delivery));
    }

    private double cost(DeclaredNode sender, Node to) {
      Node from = sender.node();
      Radio radio = from.radio();
      Optional<Double> length = from.position().flatMap(at -> to.position().map(at::distanceTo));
      double byRadio = radio.transmitCost(length.orElse(0.0));
      boolean tooLong =
          geometryIsSound && length.orElse(0.0) > radio.reach() && Double.isInfinite(byRadio);
      if (tooLong) {
        reportOnce(
            cost == null ? Code.LINK_TOO_LONG : Code.LINK_BEYOND_RANGE,
            () -> beyondReach(from, to, length.orElseThrow()));
      }
      if (cost != null && costText != null) {
        return quantities.perBit(cost, costText, radio.bitrate());
      }
      if (!radio.hasTransmitCost()) {
        reportOnce(
            Code.MISSING_TRANSMIT,
            () ->
                "The link %s -> %s has no cost. Add 'cost ...', or give %s a radio with 'transmit'."
                    .formatted(from, to, from));
      } else if (length.isEmpty() && sender.radio().needsDistance()) {
        Node unplaced = from.position().isEmpty() ? from : to;
        reportOnce(
            Code.MISSING_POSITION,
            () ->
                ("The cost of %s -> %s depends on its length, but %s has no place. Add 'at (x, y)'"
                        + " to the node, or 'cost ...' to the link.")
                    .formatted(from, to, unplaced));
      }
      return Double.isFinite(byRadio) ? byRadio : STAND_IN;
    }

    private String beyondReach(Node from, Node to, double length) {
      return "The link %s -> %s is %s m long, but the radio of %s reaches %s m. %s"
          .formatted(
              from,
              to,
              Words.numberAtLeast(length),
              from,
              Words.number(from.radio().reach()),
              cost == null
                  ? "Extend its reach, or state the link's cost."
                  : "It is used, because it states its cost.");
    }

    private void reportOnce(Code code, Supplier<String> message) {
      if (reported.add(code) && reporter.wants(code)) {
        reporter.report(code, statement, message.get());
      }
    }
  }

  private double delivery(Quantity quantity) {
    double fraction = quantities.read(quantity, Figure.DELIVERY);
    if (fraction > 1) {
      reporter.report(Code.OUT_OF_RANGE, quantity, "Delivery must be at most 100%.");
    }
    return fraction;
  }
}
