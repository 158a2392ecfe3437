package org.netlife.dsl.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.Reception;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.units.Figures;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** Runs the subjects in order. Checking is compiling, so no check can drift from what is solved. */
public final class ModelCompiler {
  private ModelCompiler() {}

  /**
   * For a model that parsed without error, into which the parameters' values get written. Its data
   * files are found beside {@code modelFile}.
   */
  public static CheckedModel compile(
      Model model, SourceText source, Path modelFile, Overrides overrides) {
    Reporter reporter = new Reporter(source);
    DataFiles dataFiles = new DataFiles(modelFile);
    Optional<CompiledModel> compiled;
    try {
      Parameters parameters = new Parameters(reporter, model);
      parameters.set(overrides);
      parameters.substitute();
      // Without the parameters' values, all else would be guesswork.
      compiled =
          reporter.hasErrors() ? Optional.empty() : compile(model, parameters, dataFiles, reporter);
    } catch (Reporter.Abort e) {
      compiled = Optional.empty();
    }
    return new CheckedModel(source, reporter.inFileOrder(), compiled, dataFiles);
  }

  private static Optional<CompiledModel> compile(
      Model model, Parameters parameters, DataFiles dataFiles, Reporter reporter) {
    NetworkBlock block = model.getNetwork();
    UnitRegime regime = new UnitRegime(reporter);
    Quantities quantities = new Quantities(reporter, regime);
    Radios radios = new Radios(reporter, quantities, regime, block);
    Roster roster = new Roster(reporter, block);
    Imports imports = new Imports(reporter, quantities, regime, dataFiles, block);
    List<DeclaredNode> nodes =
        new Nodes(reporter, quantities, radios, roster).compile(block, imports);
    List<Link> links =
        new Links(reporter, quantities, roster, nodes).compile(block.getLinks(), imports);
    roster.checkGroups();
    Map<SessionStatement, Session> sessions =
        new Sessions(reporter, quantities, regime, roster, nodes).compile(model.getSessions());
    List<Objectives.Draft> objectives = new Objectives(reporter, quantities, model).compile();
    Set<SessionStatement> freeRates = Objectives.withFreeRates(objectives);
    regime.reportMixing(freeRates);
    Optional<StudyPlan> study = new Studies(reporter, parameters, model).compile();

    boolean impliedLinks = block.getLinks().isEmpty();
    PlacementCheck placement = new PlacementCheck(reporter, nodes);
    if (impliedLinks) {
      placement.requirePlaces();
    }
    if (impliedLinks && !reporter.hasErrors()) {
      placement.requireTransmitters(sessions.values());
    }
    if (reporter.hasErrors()) {
      return Optional.empty();
    }

    List<Node> members = nodes.stream().map(DeclaredNode::node).toList();
    Network linked =
        impliedLinks ? Network.withImpliedLinks(members) : Network.withLinks(members, links);
    boolean directional =
        block.getSettings().stream()
            .anyMatch(
                setting ->
                    setting instanceof Reception reception
                        && reception.getMode().equals("directional"));
    Network network = directional ? linked.directional() : linked;
    placement.warnOfCoincidence();
    if (!sessions.isEmpty()) {
      new TrafficCheck(reporter, network, nodes, radios, new Figures(regime.hasUnits()))
          .check(sessions, freeRates);
    }
    if (objectives.isEmpty()) {
      reporter.report(
          Code.NO_OBJECTIVE,
          reporter.heading(block),
          "There is nothing to solve. Add 'objective NAME { maximize lifetime }'.");
    }
    List<CompiledObjective> compiled =
        reporter.hasErrors()
            ? List.of()
            : objectives.stream().map(draft -> draft.on(network, sessions)).toList();
    return reporter.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new CompiledModel(network, regime.hasUnits(), parameters.values(), compiled, study));
  }
}
