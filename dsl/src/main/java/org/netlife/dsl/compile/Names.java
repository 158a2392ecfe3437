package org.netlife.dsl.compile;

import static org.netlife.dsl.text.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Span;
import org.netlife.dsl.text.Spelling;

/** The declarations of one kind, which share a name space. */
final class Names {
  private final Reporter reporter;
  private final String kind;
  private final List<? extends EObject> declarations;

  /** Reports the duplicates. References go to the first declaration of a name. */
  Names(Reporter reporter, String kind, List<? extends EObject> declarations) {
    this.reporter = reporter;
    this.kind = kind;
    this.declarations = declarations;
    reportDuplicates(reporter, kind, declarations);
  }

  static void reportDuplicates(
      Reporter reporter, String kind, List<? extends EObject> declarations) {
    Map<String, EObject> first = new HashMap<>();
    for (EObject declaration : declarations) {
      EObject earlier = first.putIfAbsent(nameOf(declaration), declaration);
      if (earlier != null) {
        reporter.report(
            Code.DUPLICATE_NAME,
            reporter.place(declaration, "name"),
            "The %s on line %d is already named %s. Rename one of them."
                .formatted(kind, reporter.line(earlier), quote(nameOf(declaration))));
      }
    }
  }

  /** Whether Xtext's linker found the target of the holder's feature. If not, says so. */
  boolean found(EObject target, EObject holder, String feature) {
    return found(target, holder, feature, List.of());
  }

  /** With more names that the holder could have meant. */
  boolean found(EObject target, EObject holder, String feature, List<String> others) {
    if (target.eIsProxy()) {
      Span span = reporter.place(holder, feature);
      String name = reporter.text(span).replace("^", "");
      List<String> known =
          Stream.concat(declarations.stream().map(Names::nameOf), others.stream()).toList();
      reporter.report(
          Code.UNKNOWN_NAME,
          span,
          "No %s is named %s.%s"
              .formatted(
                  kind, quote(name), Spelling.hint(name, known, " Declare it, or correct it.")));
    }
    return !target.eIsProxy();
  }

  private static String nameOf(EObject declaration) {
    return (String) declaration.eGet(declaration.eClass().getEStructuralFeature("name"));
  }
}
