package org.netlife.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.text.SourceText;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.dsl.compile.Sketch;
import org.netlife.dsl.compile.StudyPlan;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Reporter;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.compile.network.Batteries;
import org.netlife.dsl.compile.network.DataImports;
import org.netlife.dsl.compile.network.DataUseCheck;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.compile.network.FaultySketches;
import org.netlife.dsl.compile.network.Links;
import org.netlife.dsl.compile.network.NodeResolver;
import org.netlife.dsl.compile.network.Nodes;
import org.netlife.dsl.compile.network.PlacementCheck;
import org.netlife.dsl.compile.objective.DeclaredObjective;
import org.netlife.dsl.compile.objective.Objectives;
import org.netlife.dsl.compile.objective.SessionUseCheck;
import org.netlife.dsl.compile.quantity.CommaCheck;
import org.netlife.dsl.compile.quantity.Overrides;
import org.netlife.dsl.compile.quantity.ParameterUses;
import org.netlife.dsl.compile.quantity.Parameters;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.Studies;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.compile.radio.Radios;
import org.netlife.dsl.compile.traffic.ImpliedLinkAdvice;
import org.netlife.dsl.compile.traffic.RadioUseCheck;
import org.netlife.dsl.compile.traffic.RadioUsers;
import org.netlife.dsl.compile.traffic.ReceiverCheck;
import org.netlife.dsl.compile.traffic.Sessions;
import org.netlife.dsl.compile.traffic.TrafficCheck;
import org.netlife.dsl.compile.traffic.TschUpkeep;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.Reception;
import org.netlife.dsl.net.ReceptionMode;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.syntax.Salvage;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/**
 * Runs the subjects in order. Checking is compiling, so no check can drift from what is solved. A
 * check that spans statements runs only if all that it reads is sound, so that no sound statement
 * is blamed for another's slip.
 */
final class ModelCompiler extends CompileStep {
  private final Model model;
  private final NetworkBlock block;
  private final Parameters parameters;
  private final ParameterUses uses;
  private final UnitRegime regime;
  private final Quantities quantities;
  private final Batteries batteries;
  private final Objectives objectiveCompiler;
  private Sketch sketch = Sketch.EMPTY;

  /** What the statements give, before the checks that span them. */
  private record Parts(
      Radios radios,
      List<DeclaredNode> nodes,
      Map<SessionStatement, Session> sessions,
      List<DeclaredObjective> objectives,
      Set<SessionStatement> freeRates) {}

  private ModelCompiler(Model model, Context context) {
    super(context);
    this.model = model;
    block = model.getNetwork();
    parameters = new Parameters(context, model);
    regime = new UnitRegime(context);
    uses = new ParameterUses(context, parameters);
    quantities = new Quantities(context, uses, regime);
    objectiveCompiler = new Objectives(context, quantities, model);
    batteries = new Batteries(context, quantities);
  }

  /**
   * For the model that was parsed from the salvage. Its data files are found beside {@code
   * modelFile}.
   */
  static CheckedModel compile(
      Model model, SourceText source, Salvage salvage, Path modelFile, Overrides overrides) {
    Context context = Context.of(source, salvage);
    Reporter reporter = context.reporter();
    DataFiles dataFiles = new DataFiles(modelFile);
    try {
      reporter.reportSyntaxErrors();
      ModelCompiler compiler = new ModelCompiler(model, context);
      Optional<CompiledModel> compiled = compiler.compile(overrides, dataFiles);
      return new CheckedModel(source, reporter.inFileOrder(), compiled, compiler.sketch, dataFiles);
    } catch (Reporter.Abort e) {
      return new CheckedModel(
          source, reporter.inFileOrder(), Optional.empty(), Sketch.EMPTY, dataFiles);
    }
  }

  private Optional<CompiledModel> compile(Overrides overrides, DataFiles dataFiles) {
    parameters.compile(overrides);
    uses.bindAll(model);
    int before = reporter.faults();
    Radios radios = new Radios(context, quantities, regime, block);
    radios.compile();
    NodeResolver resolver = new NodeResolver(context, block);
    resolver.checkDeclarations();
    DataImports imports = new DataImports(context, quantities, regime, dataFiles, block);
    List<DeclaredNode> nodes =
        new Nodes(context, quantities, radios, resolver, batteries).compile(block, imports);
    new CommaCheck(context).warnOfCommasInPlaces(block);
    List<Link> links =
        new Links(
                context,
                quantities,
                radios.linkCosts(),
                resolver,
                nodes,
                linksAreSoundSince(before))
            .compile(block.getLinks(), imports);
    PlacementCheck placement = new PlacementCheck(context, nodes);
    if (hasImpliedLinks() && !soundness.hasLostFrom(Block.NETWORK)) {
      placement.requirePlaces();
    }
    boolean linksAreSound = linksAreSoundSince(before);
    resolver.checkGroups();
    Map<SessionStatement, Session> sessions =
        new Sessions(context, quantities, regime, resolver, nodes).compile(model.getSessions());
    List<DeclaredObjective> objectives = objectiveCompiler.read();
    Parts parts =
        new Parts(radios, nodes, sessions, objectives, DeclaredObjective.withFreeRates(objectives));
    regime.requireNoMixing(parts.freeRates());
    warnOfData(new DataUseCheck(context, imports, nodes));
    Optional<StudyPlan> study = new Studies(context, parameters, model).compile();
    if (hasImpliedLinks() && linksAreSound) {
      linksAreSound = hasTransmitters(placement, parts);
    }
    if (!linksAreSound) {
      sketch =
          new FaultySketches(context, quantities).of(nodes, links, List.copyOf(sessions.values()));
      return Optional.empty();
    }
    Network network = network(nodes, links);
    sketch = new Sketch(network, List.copyOf(sessions.values()));
    placement.warnOfCoincidence();
    boolean figuresAreSound = !soundness.hasErrorIn(block) && parameters.areSound();
    RadioUsers users =
        new RadioUsers(
            nodes, sessions.values(), objectives.stream().anyMatch(DeclaredObjective::findsRates));
    if (!sessions.isEmpty()) {
      checkTraffic(network, parts, users, figuresAreSound);
    }
    network = withUpkeep(network, parts);
    List<CompiledObjective> compiled = compileObjectives(network, parts, users, figuresAreSound);
    return reporter.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new CompiledModel(network, regime.hasUnits(), parameters.values(), compiled, study));
  }

  private void warnOfData(DataUseCheck data) {
    if (soundness.hasLostFrom(Block.NETWORK) || soundness.hasLostFrom(Block.RADIO)) {
      return;
    }
    data.warnOfDoubtfulPlaces(block, regime.hasUnits());
    data.warnOfMovedMotes();
    if (hasImpliedLinks() && !model.getSessions().isEmpty()) {
      data.warnOfUnreadLinks();
    }
  }

  /** Whether the places, radios and links are the real ones. The batteries need not be. */
  private boolean linksAreSoundSince(int faults) {
    return reporter.faults() == faults + batteries.faults()
        && soundness.isIntact(block)
        && !soundness.hasLostFrom(Block.NETWORK)
        && !soundness.hasLostFrom(Block.RADIO);
  }

  /** Which nodes only listen is known once every session is. A first radio can wait its turn. */
  private boolean hasTransmitters(PlacementCheck placement, Parts parts) {
    boolean unfinished = block.getRadios().isEmpty() && soundness.hasErrorIn(block);
    if (unfinished
        || parts.sessions().size() < model.getSessions().size()
        || soundness.hasLostFrom(Block.TOP)) {
      return parts.nodes().stream().allMatch(each -> each.node().radio().hasTransmitCost());
    }
    int before = reporter.faults();
    placement.requireTransmitters(parts.sessions().values());
    return reporter.faults() == before;
  }

  private Network network(List<DeclaredNode> nodes, List<Link> links) {
    List<Node> members = nodes.stream().map(DeclaredNode::node).toList();
    Network linked =
        hasImpliedLinks() ? Network.withImpliedLinks(members) : Network.withLinks(members, links);
    boolean directional =
        Settings.of(block.getSettings())
            .get(Reception.class)
            .filter(reception -> reception.getMode() == ReceptionMode.DIRECTIONAL)
            .isPresent();
    return directional ? linked.directional() : linked;
  }

  /** The objectives that are sound. */
  private List<CompiledObjective> compileObjectives(
      Network network, Parts parts, RadioUsers users, boolean figuresAreSound) {
    warnIfNothingToSolve();
    boolean solvable =
        figuresAreSound && !soundness.hasErrorIn(block) && !soundness.hasLostFrom(Block.TOP);
    List<CompiledObjective> compiled =
        parts.objectives().stream()
            .filter(each -> solvable && objectiveCompiler.isSound(each, parts.sessions()))
            .map(each -> objectiveCompiler.compile(each, network, parts.sessions()))
            .toList();
    if (!compiled.isEmpty() && !reporter.hasErrors()) {
      new RadioUseCheck(context, parts.radios(), users, hasImpliedLinks()).warnOfUnusedAndLost();
      new SessionUseCheck(context, parts.sessions())
          .warnOfUnread(parts.objectives(), parts.freeRates());
    }
    return compiled;
  }

  private void warnIfNothingToSolve() {
    if (model.getObjectives().isEmpty() && !reporter.hasErrors()) {
      reporter.report(
          Code.NO_OBJECTIVE,
          places.heading(block),
          "There is nothing to solve. Add 'objective NAME { maximize lifetime }'.");
    }
  }

  private Network withUpkeep(Network network, Parts parts) {
    return reporter.hasErrors()
        ? network
        : TschUpkeep.addedTo(
            network,
            parts.nodes(),
            List.copyOf(parts.sessions().values()),
            links -> reporter.require(Limit.TSCH_LINKS, links, block));
  }

  private void checkTraffic(
      Network network, Parts parts, RadioUsers users, boolean figuresAreSound) {
    if (!reporter.hasErrors()) {
      new ReceiverCheck(context, quantities, users).warn();
    }
    TrafficCheck traffic =
        new TrafficCheck(
            context,
            network,
            parts.nodes(),
            quantities,
            new QuantityFormat(regime.hasUnits()),
            new ImpliedLinkAdvice(context, parts.nodes(), block.getLinks()));
    parts
        .sessions()
        .forEach(
            (statement, session) -> {
              if (figuresAreSound
                  && soundness.isSound(statement)
                  && !parts.freeRates().contains(statement)) {
                traffic.requireRateWithinBitrate(statement, session);
              }
              traffic.requireRoutes(statement, session);
            });
    if (!reporter.hasErrors()) {
      traffic.warnOfUnused(List.copyOf(parts.sessions().values()));
    }
  }

  private boolean hasImpliedLinks() {
    return block.getLinks().isEmpty();
  }
}
