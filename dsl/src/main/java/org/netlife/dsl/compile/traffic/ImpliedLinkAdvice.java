package org.netlife.dsl.compile.traffic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.LinkSource;
import org.netlife.dsl.net.SingleNode;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.Reachability;
import org.netlife.solver.Session;

/** The links that places and radios would imply, had no statement turned them off. */
public final class ImpliedLinkAdvice extends CompileStep {
  private static final int MOST_RECEIVERS = 8;

  private final List<DeclaredNode> nodes;
  private final List<LinkSource> statements;
  private @Nullable Reachability reachability;

  public ImpliedLinkAdvice(Context context, List<DeclaredNode> nodes, List<LinkSource> statements) {
    super(context);
    this.nodes = nodes;
    this.statements = statements;
  }

  boolean wouldConnect(Session session, Node stranded) {
    return implied().filter(links -> !links.stranded(session).contains(stranded)).isPresent();
  }

  Set<Node> wouldUse(List<Session> sessions) {
    Set<Node> used = new HashSet<>();
    implied()
        .ifPresent(
            links -> {
              nodes.forEach(declared -> used.add(declared.node()));
              links.unused(sessions).forEach(used::remove);
            });
    return used;
  }

  String cause() {
    LinkSource first = statements.get(0);
    return ("The '%s' on line %s turns off the links that follow from the range: once one link is"
            + " stated, only the stated links exist.")
        .formatted(first instanceof LinkImport ? "links" : "link", places.line(first));
  }

  /** Offers the links that the range gave this node, if they are few. */
  Diagnostic suggestLinks(Diagnostic error, Node sender) {
    Position from = sender.position().orElseThrow();
    List<String> receivers =
        nodes.stream()
            .filter(other -> !other.node().equals(sender))
            .filter(
                other ->
                    Double.isFinite(
                        sender
                            .radio()
                            .transmitCost(from.distanceTo(other.node().position().orElseThrow()))))
            .map(this::typedName)
            .toList();
    if (receivers.isEmpty() || receivers.size() > MOST_RECEIVERS) {
      return error;
    }
    DeclaredNode declared =
        nodes.stream().filter(each -> each.node().equals(sender)).findFirst().orElseThrow();
    Span first = places.of(statements.get(0));
    return error.suggesting(
        List.of(new Span(first.offset(), 0, first.line(), first.column())),
        List.of(
            "link %s -> %s%s"
                .formatted(
                    typedName(declared),
                    String.join(", ", receivers),
                    places.lineLead(statements.get(0)))));
  }

  private String typedName(DeclaredNode declared) {
    String name = declared.node().name();
    String typed = places.text(places.ofName(declared.statement()));
    return declared.statement() instanceof SingleNode
        ? typed
        : typed
            + "["
            + Remedy.typedId(name.substring(name.indexOf('[') + 1, name.length() - 1))
            + "]";
  }

  private Optional<Reachability> implied() {
    if (reachability == null
        && !statements.isEmpty()
        && nodes.stream().allMatch(each -> each.node().position().isPresent())) {
      reachability =
          Reachability.of(
              Network.withImpliedLinks(nodes.stream().map(DeclaredNode::node).toList()));
    }
    return Optional.ofNullable(reachability);
  }
}
