package org.netlife.dsl.compile.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.netlife.data.NodeFile;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Limit;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.compile.radio.Radios;
import org.netlife.dsl.layout.SplitMix;
import org.netlife.dsl.net.Battery;
import org.netlife.dsl.net.ColumnList;
import org.netlife.dsl.net.DefaultBattery;
import org.netlife.dsl.net.Exclusion;
import org.netlife.dsl.net.FileLayout;
import org.netlife.dsl.net.MemberChange;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.RandomLayout;
import org.netlife.dsl.net.Seed;
import org.netlife.dsl.net.Setting;
import org.netlife.dsl.net.SingleNode;
import org.netlife.dsl.net.Sleepy;
import org.netlife.solver.Node;

/**
 * Compiles the {@code node} and {@code nodes} statements, and enrols their nodes with the resolver.
 */
public final class Nodes extends CompileStep {
  private static final EnergyRange STAND_IN = EnergyRange.exactly(1);

  private final Quantities quantities;
  private final Radios radios;
  private final NodeResolver resolver;
  private final NodeTraitsReader traits;
  private final List<Draft> drafts = new ArrayList<>();
  private final Batteries batteries;
  private final Supplies supplies;

  /** The {@code share} is what a file leaves of the node's battery. */
  private record Draft(String name, NodeSet statement, NodeTraits traits, Optional<Double> share) {}

  public Nodes(
      Context context,
      Quantities quantities,
      Radios radios,
      NodeResolver resolver,
      Batteries batteries) {
    super(context);
    this.quantities = quantities;
    this.radios = radios;
    this.resolver = resolver;
    this.batteries = batteries;
    supplies = new Supplies(context);
    traits = new NodeTraitsReader(context, quantities, radios, batteries);
  }

  /** In the order of the statements. */
  public List<DeclaredNode> compile(NetworkBlock network, DataImports imports) {
    Optional<DefaultBattery> usual =
        Settings.checked(context, network.getSettings()).get(DefaultBattery.class);
    NodeTraits defaults =
        new NodeTraits(
            null,
            usual.map(it -> batteries.ofOneSize(it.getEnergy())).orElse(null),
            null,
            false,
            usual
                .map(it -> batteries.traits(Settings.checked(context, it.getSettings())))
                .orElse(BatteryTraits.NONE));
    List<NodeSet> singles =
        network.getNodeSets().stream().filter(SingleNode.class::isInstance).toList();
    reporter.require(Limit.NODES, singles);
    FamilyLayouts layouts = new FamilyLayouts(context, quantities, imports, singles.size());
    for (NodeSet statement : network.getNodeSets()) {
      if (statement instanceof SingleNode node) {
        add(
            "",
            new Draft(
                node.getName(),
                node,
                traits.ofNode(Settings.checked(context, node.getSettings())),
                Optional.empty()));
      } else if (statement instanceof NodeFamily family) {
        addMembers(family, layouts);
        imports
            .nodeFile(family)
            .flatMap(NodeFile::otherNames)
            .ifPresent(title -> resolver.noteNames(family, title));
      }
    }
    int faults = reporter.faults();
    apply(network.getChanges());
    // Otherwise a statement with a slip may be the one that gives a node its supply or place.
    boolean allRead = !soundness.hasLostFrom(Block.NETWORK);
    boolean allChanged =
        allRead
            && reporter.faults() == faults
            && network.getChanges().stream().allMatch(soundness::isIntact);
    List<DeclaredNode> nodes = new ArrayList<>();
    for (Draft draft : drafts) {
      boolean byDefault = draft.traits().supply() == null && usual.isPresent();
      NodeTraits all = byDefault ? draft.traits().over(defaults) : draft.traits();
      boolean hasBattery = all.supply() != null && Double.isFinite(all.supply().least());
      if (draft.share().isPresent() && !hasBattery && allChanged) {
        batteries.reportShareOfNothing(draft.statement(), draft.name());
      } else if (all.supply() == null
          && (draft.statement() instanceof SingleNode ? allRead : allChanged)) {
        batteries.reportMissingSupply(draft.statement(), draft.name());
      }
      nodes.add(finish(draft, all, byDefault ? usual.orElseThrow() : draft.statement()));
    }
    if (network.getLinks().isEmpty() && allChanged) {
      new DataUseCheck(context, imports, nodes).requirePlaces();
    }
    return nodes;
  }

  private void addMembers(NodeFamily family, FamilyLayouts layouts) {
    Settings settings = Settings.checked(context, family.getSettings());
    requireSeedIfRandom(family, settings);
    requireFileForItsSettings(family, settings);
    long seed =
        settings.get(Seed.class).map(it -> quantities.seed(it.getValue()).orElse(0)).orElse(0L);
    NodeTraits shared = traits.ofFamily(settings);
    EnergyRange range = shared.supply();
    SplitMix draws = SplitMix.forBatteries(seed);
    List<Site> sites = layouts.of(family, seed).orElse(List.of());
    batteries.warnIfOverridden(settings, sites);
    warnOfIdleSeed(family, settings);
    for (Site site : sites) {
      EnergyRange drawn =
          range != null && range.least() < range.most()
              ? range.withEnergy(draws.between(range.least(), range.most()))
              : null;
      EnergyRange supply =
          site.supply() instanceof Site.Energy file
              ? new EnergyRange(file.amount(), file.amount(), file.volts(), 1)
              : drawn;
      Optional<Double> share =
          site.supply() instanceof Site.Share of ? Optional.of(of.fraction()) : Optional.empty();
      NodeTraits own = new NodeTraits(site.position(), supply, null, false, BatteryTraits.NONE);
      add(
          site.id(),
          new Draft(family.getName() + "[" + site.id() + "]", family, own.over(shared), share));
    }
  }

  private void requireSeedIfRandom(NodeFamily family, Settings settings) {
    if (family.getLayout() instanceof RandomLayout && !settings.has(Seed.class)) {
      reporter.report(
          Code.MISSING_SEED,
          family.getLayout(),
          "A random layout needs a seed, so that it is the same every time. Add 'seed 1'.");
    }
  }

  private void requireFileForItsSettings(NodeFamily family, Settings settings) {
    if (family.getLayout() instanceof FileLayout) {
      return;
    }
    settings
        .get(ColumnList.class)
        .ifPresent(
            columns ->
                reporter.report(Code.MISPLACED_SETTING, columns, "Only a data file has columns."));
    settings
        .get(Exclusion.class)
        .ifPresent(
            except ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    except,
                    "Only a data file has rows to leave out. For fewer of these nodes, use a"
                        + " 'group'."));
  }

  /** A study that repeats over such a seed would take the mean of one network. */
  private void warnOfIdleSeed(NodeFamily family, Settings settings) {
    boolean draws =
        family.getLayout() instanceof RandomLayout
            || settings.get(Battery.class).map(Battery::getUpper).isPresent();
    settings
        .get(Seed.class)
        .filter(seed -> !draws && seed.getValue().getParameter() != null)
        .ifPresent(
            seed ->
                reporter.report(
                    Code.INEFFECTIVE_SETTING,
                    seed,
                    "Nothing is drawn here, so every seed gives the same nodes. A seed serves"
                        + " 'random', and a range of batteries."));
  }

  private void add(String id, Draft draft) {
    resolver.enrol(draft.statement(), id, drafts.size());
    drafts.add(draft);
  }

  /** Several statements may change one member, as long as they do not contradict each other. */
  private void apply(List<MemberChange> changes) {
    Map<Integer, List<Setting>> byMember = new LinkedHashMap<>();
    for (MemberChange change : changes) {
      Optional<Integer> member = resolver.member(change.getMember());
      if (member.isPresent()) {
        byMember
            .computeIfAbsent(member.get(), key -> new ArrayList<>())
            .addAll(change.getSettings());
      } else {
        // Its own slips are still worth a word.
        traits.ofNode(Settings.checked(context, change.getSettings()));
      }
    }
    byMember.forEach(
        (index, settings) -> {
          Draft draft = drafts.get(index);
          NodeTraits own = traits.ofNode(Settings.checked(context, settings));
          Optional<Double> share = draft.share().filter(any -> own.supply() == null);
          drafts.set(
              index, new Draft(draft.name(), draft.statement(), own.over(draft.traits()), share));
        });
  }

  private DeclaredNode finish(Draft draft, NodeTraits all, EObject supplier) {
    EnergyRange supply = Objects.requireNonNullElse(all.supply(), STAND_IN);
    DeclaredRadio radio = all.radio() == null ? radios.unnamed() : all.radio();
    Supplies.Supplied supplied =
        batteries.counting(() -> supplies.join(supplier, supply, all.battery(), radio));
    boolean mains = Double.isInfinite(supplied.energy());
    Node.Builder node =
        mains
            ? Node.onMains(draft.name())
            : Node.onBattery(draft.name(), supplied.energy() * draft.share().orElse(1.0))
                .leak(supplied.leak());
    node.using(supplied.radio().radio());
    if (all.position() != null) {
      node.at(all.position());
    }
    if (all.leaf() || (!mains && radio.withBase().has(Sleepy.class))) {
      node.leaf();
    }
    return new DeclaredNode(node.build(), draft.statement(), radio, supplied.radio().tsch());
  }
}
