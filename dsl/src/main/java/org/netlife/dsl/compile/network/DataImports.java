package org.netlife.dsl.compile.network;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.netlife.data.DataFile;
import org.netlife.data.FileSettings;
import org.netlife.data.FileSummary;
import org.netlife.data.LinkFile;
import org.netlife.data.MemberKeys;
import org.netlife.data.NodeFile;
import org.netlife.data.Projection;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.net.Exclusion;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.LinkSource;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Undirected;

/** Reads the data files that the model names. A fault in one is shown at its name. */
public final class DataImports extends CompileStep {
  private final ColumnChoices choices;
  private final UnitRegime regime;
  private final DataFiles dataFiles;
  private final Projection projection = new Projection();
  private final Map<NodeSet, List<LinkImport>> linksByFamily = new HashMap<>();
  private final Map<NodeFamily, NodeFile> filesByFamily = new HashMap<>();

  private final Set<List<String>> said = new HashSet<>();

  /** Makes something of a file. */
  private interface Reading<T> {
    T of(DataFile file) throws InputException;
  }

  /** The links of a file, and the members' ids by what those links call them. */
  record KeyedLinks(LinkFile file, Map<String, String> idsByEnd) {}

  public DataImports(
      Context context,
      Quantities quantities,
      UnitRegime regime,
      DataFiles dataFiles,
      NetworkBlock network) {
    super(context);
    choices = new ColumnChoices(context, quantities);
    this.regime = regime;
    this.dataFiles = dataFiles;
    for (LinkSource source : network.getLinks()) {
      if (source instanceof LinkImport links) {
        linksByFamily.computeIfAbsent(links.getTarget(), key -> new ArrayList<>()).add(links);
      }
    }
  }

  /** Empty after an error. */
  Optional<List<Site>> nodes(NodeFamily family) {
    FileStatement statement = FileStatement.of(family, places);
    Optional<FileStatement> sharing =
        linksByFamily.getOrDefault(family, List.of()).stream()
            .map(links -> FileStatement.of(links, places))
            .filter(statement::hasSameFileAs)
            .findFirst();
    Optional<FileSettings> ofLinks = sharing.flatMap(choices::of);
    if (sharing.isPresent() && ofLinks.isEmpty()) {
      return Optional.empty();
    }
    Optional<NodeFile> content = read(statement, file -> NodeFile.read(file, ofLinks, projection));
    content.ifPresent(
        file -> {
          filesByFamily.put(family, file);
          summarize(statement, file.summary());
          file.batteryUnits().ifPresent(units -> noteBatteries(family, statement, units));
          Set<String> neverMet = new TreeSet<>(statement.excepted());
          neverMet.removeAll(file.leftOut());
          warnOfNeedlessExcept(statement, neverMet, "No row of the file has");
        });
    return content.map(NodeFile::sites);
  }

  /** Empty after an error. */
  Optional<KeyedLinks> links(LinkImport links) {
    FileStatement statement = FileStatement.of(links, places);
    Optional<MemberKeys> keys =
        nodeFile(links.getTarget())
            .filter(
                nodes ->
                    statement.hasSameFileAs(
                        FileStatement.of((NodeFamily) links.getTarget(), places)))
            .flatMap(NodeFile::keys);
    return read(
        statement,
        file -> {
          LinkFile read = LinkFile.read(file, statement.settings().has(Undirected.class));
          return new KeyedLinks(read, keys.isPresent() ? keys.get().idsOf(read.ends()) : Map.of());
        });
  }

  /** Empty for nodes that come from no file, or from one with an error. */
  Optional<NodeFile> nodeFile(NodeSet statement) {
    return statement instanceof NodeFamily family
        ? Optional.ofNullable(filesByFamily.get(family))
        : Optional.empty();
  }

  void summarize(FileStatement statement, FileSummary summary) {
    dataFiles.note(new DataFiles.Reading(statement.name(), statement.path(), summary));
  }

  void warnOfNeedlessExcept(FileStatement statement, Set<String> ids, String subject) {
    if (!ids.isEmpty()) {
      reporter.report(
          Code.INEFFECTIVE_SETTING,
          statement.settings().get(Exclusion.class).orElseThrow(),
          "%s the id %s, so nothing is left out for it."
              .formatted(subject, Words.some(ids.stream().map(Words::quote).toList())));
    }
  }

  private void noteBatteries(NodeFamily family, FileStatement statement, List<Remedy> units) {
    if (units.isEmpty()) {
      regime.noteWithUnits(family.getLayout());
      return;
    }
    regime.noteBare(
        reason ->
            statement.diagnostic(
                Code.MISSING_UNIT,
                "The batteries need a unit, %s. Put it in the column's title, as in 'battery (J)', or write %s.%s"
                    .formatted(
                        reason,
                        Words.anyOf(units.stream().limit(2).map(Remedy::toString).toList()),
                        units.get(0).value().contains(" in %")
                            ? " In %, each is that share of the statement's battery."
                            : ""),
                units,
                places));
  }

  private <T> Optional<T> read(FileStatement statement, Reading<T> reading) {
    Optional<FileSettings> settings = choices.of(statement);
    // A syntax error may have left it with no name.
    if (settings.isEmpty() || statement.path().length() == 0) {
      return Optional.empty();
    }
    try {
      DataFile file = DataFile.read(dataFiles.open(statement.name()), settings.get());
      T content = reading.of(file);
      for (FileWarnings.Note note : file.warnings().all()) {
        // The nodes and the links of one file may meet the same line.
        if (!note.remedies().isEmpty() || said.add(List.of(statement.name(), note.sentence()))) {
          reporter.report(
              statement.diagnostic(note.code(), note.sentence(), note.remedies(), places));
        }
      }
      return Optional.of(content);
    } catch (InvalidPathException e) {
      reporter.report(
          Code.UNREADABLE_FILE, statement.path(), "This is not a file name on this system.");
    } catch (InputException e) {
      Diagnostic fault = e.at(statement.path());
      reporter.report(statement.diagnostic(fault.code(), fault.message(), e.remedies(), places));
    }
    return Optional.empty();
  }
}
