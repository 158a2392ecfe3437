package org.netlife.dsl.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Diagnostic;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.diagnostic.Span;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.text.SourceText;

/** Finds the places of a model's elements, and collects what is said about them. */
final class Reporter {
  private final SourceText source;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<Code, Integer> warnings = new EnumMap<>(Code.class);
  private final Map<EObject, EObject> declaredValues = new HashMap<>();
  private final Map<Span, Use> uses = new HashMap<>();
  private int errors;

  /** A place where a parameter stands for a value. */
  private record Use(String explanation, boolean setFromOutside) {}

  /** Ends the check, once the reason has been reported. */
  static final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Reporter(SourceText source) {
    this.source = source;
  }

  /**
   * Faults in the number or the unit are then shown in the {@code declared} value. Where that is
   * null, since the value was set from outside, they are shown at the use.
   */
  void noteParameter(Quantity use, String explanation, @Nullable Quantity declared) {
    uses.put(place(use), new Use(explanation, declared == null));
    if (declared != null) {
      declaredValues.put(use, declared);
      if (declared.getVoltage() != null) {
        declaredValues.put(use.getVoltage(), declared.getVoltage());
      }
      if (declared.getPeriod() != null) {
        declaredValues.put(use.getPeriod(), declared.getPeriod());
      }
    }
  }

  Span place(EObject element) {
    return place(nodeOf(element));
  }

  /** The text of one of the element's features, or all of the element if it lacks that. */
  Span place(EObject element, String featureName) {
    if (declaredValues.containsKey(element)) {
      return place(declaredValues.get(element), featureName);
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(featureName);
    List<INode> parts = NodeModelUtils.findNodesForFeature(element, feature);
    return parts.isEmpty() ? place(element) : place(parts.get(0));
  }

  /** From a declaration's keyword to the end of its name. */
  Span heading(EObject declaration) {
    Span name = place(declaration, "name");
    return source.span(place(declaration).offset(), name.offset() + name.length());
  }

  String text(Span span) {
    return source.text().substring(span.offset(), span.offset() + span.length());
  }

  /** As it was typed, on one line and without comments. */
  String text(EObject element) {
    return NodeModelUtils.getTokenText(nodeOf(element));
  }

  int line(EObject element) {
    return place(element).line();
  }

  void report(Code code, EObject element, String message) {
    report(code, place(element), message);
  }

  void report(Code code, Span span, String message) {
    report(new Diagnostic(code, span, message));
  }

  /** With texts that would be right in place of the span. */
  void report(Code code, Span span, String message, List<String> suggestions) {
    report(new Diagnostic(code, span, message).suggesting(suggestions));
  }

  void report(Diagnostic plain) {
    Use use = uses.get(plain.span());
    Diagnostic diagnostic =
        use == null
            ? plain
            : new Diagnostic(
                plain.code(),
                plain.span(),
                plain.message() + " " + use.explanation(),
                use.setFromOutside() ? List.of() : plain.suggestions());
    if (!diagnostic.isError()) {
      warn(diagnostic);
    } else if (errors == Limit.ERRORS.most()) {
      abort(diagnostic.span(), Limit.ERRORS.refusal() + " Correct those first.");
    } else if (diagnostics.add(diagnostic)) {
      errors++;
    }
  }

  /** Past the limit nothing more is checked, so that the refusal is quick. */
  void require(Limit limit, double count, EObject element) {
    if (count > limit.most()) {
      abort(place(element), limit.refusal());
    }
  }

  /** For a list of statements, of which the first one too many is shown. */
  void require(Limit limit, List<? extends EObject> statements) {
    if (statements.size() > limit.most()) {
      abort(heading(statements.get(limit.most())), limit.refusal());
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Whether another warning of this kind would be listed. */
  boolean wants(Code warning) {
    return warnings.getOrDefault(warning, 0) < Limit.ERRORS.most();
  }

  List<Diagnostic> inFileOrder() {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    return sorted;
  }

  private void warn(Diagnostic warning) {
    Code code = warning.code();
    if (wants(code)) {
      warnings.merge(code, 1, Integer::sum);
      String rest = wants(code) ? "" : " Any more warnings of this kind are not listed.";
      diagnostics.add(
          new Diagnostic(code, warning.span(), warning.message() + rest, warning.suggestions()));
    }
  }

  private void abort(Span span, String message) {
    diagnostics.add(new Diagnostic(Code.LIMIT_EXCEEDED, span, message));
    errors++;
    throw new Abort();
  }

  /** The voltage that a parameter brought along has no text of its own. */
  private static INode nodeOf(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    return node == null ? nodeOf(element.eContainer()) : node;
  }

  private Span place(INode node) {
    return source.span(node.getOffset(), node.getEndOffset());
  }
}
