package org.netlife.dsl.compile.network;

import static org.netlife.dsl.net.NetPackage.Literals.LINK_IMPORT__PATH;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.radio.Costs;
import org.netlife.dsl.net.Delivery;
import org.netlife.dsl.net.LinkCost;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.LinkSource;
import org.netlife.dsl.net.LinkStatement;
import org.netlife.dsl.net.Lora;
import org.netlife.dsl.net.Receive;
import org.netlife.dsl.net.Setting;
import org.netlife.solver.Cost;
import org.netlife.solver.Link;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;

/** Compiles the {@code link} and {@code links} statements. */
public final class Links extends CompileStep {
  private static final Cost STAND_IN = Cost.perBit(1);

  /** As in the solver: rounding in the coordinates cuts no link. */
  private static final double REACH_SLACK = 1 + 1e-9;

  private final Quantities quantities;
  private final NodeResolver resolver;
  private final List<DeclaredNode> nodes;
  private final Costs costs;
  private final StatedLinks links;
  private final Map<Long, LinkSource> statementOfPair = new HashMap<>();

  /** After an error, positions and radios may be stand-ins. */
  private final boolean geometryIsSound;

  private double linkCount;

  public Links(
      Context context,
      Quantities quantities,
      Costs costs,
      NodeResolver resolver,
      List<DeclaredNode> nodes,
      boolean geometryIsSound) {
    super(context);
    this.quantities = quantities;
    this.costs = costs;
    links = new StatedLinks(context, nodes, geometryIsSound);
    this.resolver = resolver;
    this.nodes = nodes;
    this.geometryIsSound = geometryIsSound;
  }

  public List<Link> compile(List<LinkSource> statements, DataImports imports) {
    for (LinkSource source : statements) {
      if (source instanceof LinkImport file) {
        expansionOf(file, file.getSettings()).read(file, imports);
      } else if (source instanceof LinkStatement stated) {
        expansionOf(stated, stated.getSettings()).run(stated);
      }
    }
    return links.checked();
  }

  private Expansion expansionOf(LinkSource statement, List<? extends Setting> stated) {
    Settings settings = Settings.checked(context, stated);
    return new Expansion(
        statement,
        settings,
        settings.get(Delivery.class).map(it -> quantities.share(it.getRatio())).orElse(1.0));
  }

  /** The links of one statement. Each kind of fault in them is reported once. */
  private final class Expansion {
    private final LinkSource statement;
    private final Settings settings;
    private final Optional<Costs.Stated> cost;
    private final Optional<Costs.Stated> receive;
    private final double delivery;
    private final Set<Code> reported = EnumSet.noneOf(Code.class);

    /** Of the data file's row that is being joined. */
    private long dataLine;

    Expansion(LinkSource statement, Settings settings, double delivery) {
      this.statement = statement;
      this.settings = settings;
      cost = settings.get(LinkCost.class).map(costs::read);
      receive = settings.get(Receive.class).map(costs::read);
      this.delivery = delivery;
    }

    void read(LinkImport file, DataImports imports) {
      Optional<Map<String, Integer>> members = resolver.members(file);
      Optional<DataImports.KeyedLinks> content = members.flatMap(known -> imports.links(file));
      if (members.isEmpty() || content.isEmpty()) {
        return;
      }
      if (content.get().file().hasDelivery() && settings.has(Delivery.class)) {
        reporter.report(
            Code.REPEATED_SETTING,
            settings.get(Delivery.class).orElseThrow(),
            "The file gives the delivery of each link. Remove this, or add 'columns delivery ="
                + " none'.");
      }
      linkCount += content.get().file().links().size();
      reporter.require(Limit.LINKS, linkCount, statement);
      new FileLinks(context, file, members.get(), imports)
          .forEach(
              content.get(),
              (sender, receiver, link) -> {
                dataLine = link.line();
                join(sender, receiver, delivery * link.delivery());
              });
    }

    void run(LinkStatement stated) {
      Optional<BitSet> senders = resolver.union(stated.getSenders());
      Optional<BitSet> receivers = resolver.union(stated.getReceivers());
      if (senders.isPresent() && receivers.isPresent()) {
        joinAll(
            senders.get().stream().toArray(),
            receivers.get().stream().toArray(),
            stated.isBothWays());
      }
    }

    private void joinAll(int[] senders, int[] receivers, boolean bothWays) {
      linkCount += (double) senders.length * receivers.length * (bothWays ? 2 : 1);
      reporter.require(Limit.LINKS, linkCount, statement);
      if (senders.length == 1 && receivers.length == 1 && senders[0] == receivers[0]) {
        reportOnce(
            Code.SELF_LINK,
            () -> nodes.get(senders[0]).node() + " is linked to itself. Name another node.");
      }
      for (int sender : senders) {
        for (int receiver : receivers) {
          join(sender, receiver, delivery);
          if (bothWays) {
            join(receiver, sender, delivery);
          }
        }
      }
    }

    private void join(int sender, int receiver, double arriving) {
      if (sender == receiver) {
        return;
      }
      Node from = nodes.get(sender).node();
      Node to = nodes.get(receiver).node();
      LinkSource earlier =
          statementOfPair.putIfAbsent((long) sender * nodes.size() + receiver, statement);
      if (statement.equals(earlier)) {
        return;
      }
      if (earlier != null) {
        reportOnce(
            Code.DUPLICATE_LINK,
            () ->
                "Line %s already links %s -> %s. The cheaper link counts; remove the other."
                    .formatted(places.line(earlier), from, to));
      }
      Link.Builder link = Link.between(from, to).delivery(arriving);
      cost(nodes.get(sender), to).ifPresent(link::transmit);
      receive
          .map(own -> paid(own, nodes.get(receiver), nodes.get(sender)))
          .ifPresent(link::receive);
      links.add(link.build(), statement);
    }

    /** A power goes by the payer's bitrate, or by the other end's if it has none. */
    private Cost paid(Costs.Stated stated, DeclaredNode payer, DeclaredNode other) {
      boolean known = payer.radio().isKnown() && soundness.isIntact(payer.statement());
      return known
          ? costs.paidWith(stated, payer.radio().timing().or(other.radio().timing()))
          : STAND_IN;
    }

    /** Empty if the sender's radio gives it. */
    private Optional<Cost> cost(DeclaredNode sender, Node to) {
      Node from = sender.node();
      Radio radio = from.radio();
      Optional<Double> length = from.position().flatMap(at -> to.position().map(at::distanceTo));
      boolean tooLong = length.orElse(0.0) > radio.reachTowards(to.radio()) * REACH_SLACK;
      if (tooLong && geometryIsSound) {
        reportOnce(
            cost.isEmpty() ? Code.LINK_TOO_LONG : Code.LINK_BEYOND_RANGE,
            () -> beyondReach(from, to, length.orElseThrow()) + sender.radio().doubtInWords());
      }
      if (!sender.radio().isKnown() || !soundness.isIntact(sender.statement())) {
        return Optional.of(STAND_IN);
      }
      if (cost.isPresent()) {
        return cost.map(own -> paid(own, sender, sender));
      }
      if (!radio.hasTransmitCost()) {
        reportOnce(
            Code.MISSING_TRANSMIT,
            () ->
                "The link %s -> %s has no cost. Add 'cost ...', or give %s a radio with 'transmit'."
                    .formatted(from, to, from));
      } else if (length.isEmpty() && sender.radio().needsDistance() && geometryIsSound) {
        Node unplaced = from.position().isEmpty() ? from : to;
        reportOnce(
            Code.MISSING_POSITION,
            () ->
                ("The cost of %s -> %s depends on its length, but %s has no place. Add 'at (x, y)'"
                        + " to the node, or %s.")
                    .formatted(
                        from,
                        to,
                        unplaced,
                        sender.radio().withBase().has(Lora.class)
                            ? "state one level and one spreading factor, as in 'mac lora(spreading"
                                + " = 12)'"
                            : "'cost ...' to the link"));
      }
      return Optional.of(STAND_IN).filter(any -> tooLong || !radio.hasTransmitCost());
    }

    private String beyondReach(Node from, Node to, double length) {
      return "The link %s -> %s is %s m long, but the radio of %s reaches %s m. %s"
          .formatted(
              from,
              to,
              Words.numberAtLeast(length),
              from,
              Words.number(from.radio().reachTowards(to.radio())),
              cost.isEmpty()
                  ? "Extend its reach, or state the link's cost."
                  : "It is used, because it states its cost.");
    }

    private void reportOnce(Code code, Supplier<String> message) {
      if (!reported.add(code) || !reporter.wants(code)) {
        return;
      }
      if (statement instanceof LinkImport file) {
        reporter.report(
            code,
            places.of(file, LINK_IMPORT__PATH),
            "%s: line %s: %s".formatted(file.getPath(), dataLine, message.get()));
      } else {
        reporter.report(code, statement, message.get());
      }
    }
  }
}
