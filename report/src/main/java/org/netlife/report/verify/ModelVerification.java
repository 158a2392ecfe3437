package org.netlife.report.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.dsl.compile.ParameterValue;
import org.netlife.report.text.ParameterText;
import org.netlife.runner.Answer;
import org.netlife.runner.Fingerprint;
import org.netlife.solver.StatedResult;
import org.netlife.solver.Verification;
import org.netlife.solver.Verification.Finding;
import org.netlife.solver.Verification.Kind;

/** One stored result, held to a model with the parameters that the result was solved for. */
public final class ModelVerification {
  private static final String ANOTHER_MODEL = "The result is for another model: ";

  private final CheckedModel checked;

  /** Of the result as a whole. */
  private final List<Finding> general = new ArrayList<>();

  private final List<Objective> objectives = new ArrayList<>();

  private record Objective(Fields stored, Optional<Answer> replayed, List<Finding> findings) {}

  ModelVerification(Fields result, Function<Map<String, String>, CheckedModel> checker) {
    Map<String, String> stated = new LinkedHashMap<>();
    Map<String, String> set = new LinkedHashMap<>();
    for (Fields each :
        result.has("parameters") ? result.objects("parameters") : List.<Fields>of()) {
      if (stated.put(each.text("name"), each.text("text")) != null) {
        throw each.fault("name", "repeats that of another parameter");
      }
      if (each.flag("set")) {
        set.put(each.text("name"), each.text("text"));
      }
    }
    CheckedModel asSolved = checker.apply(set);
    boolean fits = asSolved.compiled().isPresent() || set.isEmpty();
    checked = fits ? asSolved : checker.apply(Map.of());
    if (checked.compiled().isEmpty()) {
      return;
    }
    if (!fits) {
      anotherModel(
          "the model refuses the values that were set for "
              + Words.some(List.copyOf(set.keySet())));
    }
    for (ParameterValue own : checked.parameters()) {
      String text = stated.getOrDefault(own.name(), own.text());
      if (fits && !text.equals(own.text())) {
        anotherModel(
            "%s is %s in the result, and %s in the model"
                .formatted(own.name(), Words.quote(text), own.text()));
      }
    }
    if (general.isEmpty()) {
      verifyObjectives(result, checked.compiled().get().objectives());
      compareFingerprints(result);
    }
  }

  /** It may have errors, and then nothing has been verified. */
  public CheckedModel model() {
    return checked;
  }

  public boolean isRejected() {
    return findings().anyMatch(finding -> finding.kind().rejects());
  }

  /** At their places in the result. */
  public List<Diagnostic> missingCertificates() {
    return objectives.stream()
        .filter(objective -> has(objective.findings, Kind.NO_CERTIFICATE))
        .map(
            objective ->
                new Diagnostic(
                    Code.MISSING_CERTIFICATE,
                    objective.stored.place().span(),
                    "Objective %s has no certificate. Solve again with --json --certificate."
                        .formatted(objective.stored.text("name"))))
        .toList();
  }

  /** One for each objective, and one for the result as a whole if there is anything to say. */
  public List<List<String>> paragraphs(String file) {
    List<List<String>> paragraphs = new ArrayList<>();
    for (Objective objective : objectives) {
      List<String> lines = new ArrayList<>(List.of(file + ": " + objective.stored.text("name")));
      if (objective.findings.stream().noneMatch(finding -> finding.kind().rejects())) {
        objective.replayed.ifPresent(
            answer ->
                lines.addAll(
                    new UpheldText(answer, figures(), has(objective.findings, Kind.NO_CERTIFICATE))
                        .lines()));
      }
      paragraphs.add(ParameterText.within(with(lines, objective.findings), checked));
    }
    if (!general.isEmpty()) {
      paragraphs.add(with(List.of(file), general));
    }
    return paragraphs;
  }

  boolean isForAnotherModel() {
    return checked.compiled().isEmpty() || has(findings().toList(), Kind.OTHER_PROBLEM);
  }

  private void verifyObjectives(Fields result, List<CompiledObjective> all) {
    Map<String, CompiledObjective> byName = new LinkedHashMap<>();
    all.forEach(objective -> byName.put(objective.name(), objective));
    Set<String> absent = new LinkedHashSet<>(byName.keySet());
    for (Fields stored : result.objects("objectives")) {
      StatedResult claims = Claims.of(stored);
      CompiledObjective own = byName.get(stored.text("name"));
      if (own == null) {
        Finding unknown =
            new Finding(Kind.OTHER_PROBLEM, ANOTHER_MODEL + "the model has no such objective.");
        objectives.add(new Objective(stored, Optional.empty(), List.of(unknown)));
      } else {
        absent.remove(own.name());
        objectives.add(verify(own, stored, claims));
      }
    }
    if (objectives.isEmpty() && !all.isEmpty()) {
      throw result.fault("objectives", "is empty, so there is nothing to verify");
    }
    if (all.isEmpty() || !absent.isEmpty()) {
      String what =
          all.isEmpty()
              ? "anything, for the model has no objective"
              : Words.some(List.copyOf(absent)) + ", which the result lacks";
      general.add(new Finding(Kind.UNCHECKED, "Not checked: " + what + "."));
    }
  }

  private Objective verify(CompiledObjective own, Fields stored, StatedResult claims) {
    Verification verification = Verification.of(own.problem(), own.options(), claims);
    Optional<Answer> replayed = verification.replayed().map(result -> new Answer(own, result));
    List<Finding> findings = new ArrayList<>(verification.findings());
    if (replayed.isPresent() && findings.stream().noneMatch(finding -> finding.kind().rejects())) {
      findings.addAll(new Figures(stored, replayed.get(), figures()).findings());
    }
    if (findings.stream().anyMatch(finding -> finding.kind().rejects())) {
      findings.removeIf(finding -> !finding.kind().rejects());
    }
    return new Objective(stored, replayed, findings);
  }

  /** A change that leaves every claim true is no reason to reject the result. */
  private void compareFingerprints(Fields result) {
    if (isForAnotherModel()
        || !result.has("fingerprint")
        || Fingerprint.ofModel(checked).equals(Optional.of(result.text("fingerprint")))) {
      return;
    }
    if (isRejected()) {
      general.clear();
      anotherModel("the words or the data files of the one that was solved are not these");
    } else {
      general.add(
          new Finding(
              Kind.UNCHECKED,
              "The model or its data has changed since the solve. The result was held to it as it"
                  + " is now."));
    }
  }

  private static List<String> with(List<String> opening, List<Finding> findings) {
    return Stream.concat(
            opening.stream(),
            findings.stream()
                .map(each -> (each.kind().rejects() ? "  REJECTED. " : "  ") + each.text()))
        .map(Words::printable)
        .toList();
  }

  private QuantityFormat figures() {
    return new QuantityFormat(checked.compiled().orElseThrow().hasUnits());
  }

  private void anotherModel(String cause) {
    general.add(new Finding(Kind.OTHER_PROBLEM, ANOTHER_MODEL + cause + "."));
  }

  private Stream<Finding> findings() {
    return Stream.concat(
        general.stream(), objectives.stream().flatMap(each -> each.findings.stream()));
  }

  private static boolean has(List<Finding> findings, Kind kind) {
    return findings.stream().anyMatch(finding -> finding.kind() == kind);
  }
}
