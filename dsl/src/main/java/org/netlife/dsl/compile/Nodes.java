package org.netlife.dsl.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.dsl.compile.NodeTraits.Supply;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.layout.Site;
import org.netlife.dsl.layout.SplitMix;
import org.netlife.dsl.net.MemberChange;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.RandomLayout;
import org.netlife.dsl.net.Setting;
import org.netlife.dsl.net.SingleNode;
import org.netlife.solver.Node;

/** Compiles the {@code node} and {@code nodes} statements, and enrols their nodes in the roster. */
final class Nodes {
  private final Reporter reporter;
  private final Quantities quantities;
  private final Radios radios;
  private final Roster roster;
  private final NodeTraits.Reader traits;
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<NodeSet> withoutSupply = new HashSet<>();

  private record Draft(String name, NodeSet statement, NodeTraits traits) {}

  Nodes(Reporter reporter, Quantities quantities, Radios radios, Roster roster) {
    this.reporter = reporter;
    this.quantities = quantities;
    this.radios = radios;
    this.roster = roster;
    traits = new NodeTraits.Reader(reporter, quantities, radios);
  }

  /** In the order of the statements. */
  List<DeclaredNode> compile(NetworkBlock network, DataFiles dataFiles) {
    Supply defaultSupply =
        new Settings(reporter, network.getSettings())
            .value("default")
            .map(battery -> Supply.exactly(quantities.read(battery, Figure.BATTERY)))
            .orElse(null);
    List<NodeSet> singles =
        network.getNodeSets().stream().filter(SingleNode.class::isInstance).toList();
    reporter.require(Limit.NODES, singles);
    Sites sites = new Sites(reporter, quantities, dataFiles, singles.size());
    for (NodeSet statement : network.getNodeSets()) {
      if (statement instanceof SingleNode node) {
        add(node, "", node.getName(), traits.ofNode(new Settings(reporter, node.getSettings())));
      } else if (statement instanceof NodeFamily family) {
        addMembers(family, sites);
      }
    }
    apply(network.getChanges());
    NodeTraits defaults = new NodeTraits(null, defaultSupply, null, false);
    return drafts.stream().map(draft -> finish(draft, draft.traits().over(defaults))).toList();
  }

  private void addMembers(NodeFamily family, Sites sites) {
    Settings settings = new Settings(reporter, family.getSettings());
    if (family.getLayout() instanceof RandomLayout && !settings.has("seed")) {
      reporter.report(
          Code.MISSING_SEED,
          family.getLayout(),
          "A random layout needs a seed, so that it is the same every time. Add 'seed 1'.");
    }
    long seed = settings.value("seed").map(q -> quantities.seed(q).orElse(0)).orElse(0L);
    NodeTraits shared = traits.ofFamily(settings);
    Supply range = shared.supply();
    SplitMix batteries = SplitMix.forBatteries(seed);
    for (Site site : sites.of(family.getLayout(), seed).orElse(List.of())) {
      Supply drawn =
          range != null && range.least() < range.most()
              ? Supply.exactly(batteries.between(range.least(), range.most()))
              : null;
      NodeTraits own = new NodeTraits(site.position(), drawn, null, false);
      add(family, site.id(), family.getName() + "[" + site.id() + "]", own.over(shared));
    }
  }

  private void add(NodeSet statement, String id, String name, NodeTraits stated) {
    roster.enrol(statement, id, drafts.size());
    drafts.add(new Draft(name, statement, stated));
  }

  /** Several statements may change one member, as long as they do not contradict each other. */
  private void apply(List<MemberChange> changes) {
    Map<Integer, List<Setting>> byMember = new LinkedHashMap<>();
    for (MemberChange change : changes) {
      roster
          .member(change.getMember())
          .ifPresent(
              index ->
                  byMember
                      .computeIfAbsent(index, key -> new ArrayList<>())
                      .addAll(change.getSettings()));
    }
    byMember.forEach(
        (index, settings) -> {
          Draft draft = drafts.get(index);
          NodeTraits changed = traits.ofNode(new Settings(reporter, settings)).over(draft.traits());
          drafts.set(index, new Draft(draft.name(), draft.statement(), changed));
        });
  }

  private DeclaredNode finish(Draft draft, NodeTraits all) {
    Supply supply = all.supply();
    if (supply == null && withoutSupply.add(draft.statement())) {
      reporter.report(
          Code.MISSING_SUPPLY,
          reporter.place(draft.statement(), "name"),
          "%s has no supply. Add 'battery ...' or 'mains', or give the network a 'default battery'."
              .formatted(draft.name()));
    }
    Radios.Declared radio = all.radio() == null ? radios.unnamed() : all.radio();
    Node.Builder node =
        supply == null || Double.isInfinite(supply.least())
            ? Node.onMains(draft.name())
            : Node.onBattery(draft.name(), supply.least());
    node.using(radio.radio());
    if (all.position() != null) {
      node.at(all.position());
    }
    if (all.leaf()) {
      node.leaf();
    }
    return new DeclaredNode(node.build(), draft.statement(), radio);
  }
}
