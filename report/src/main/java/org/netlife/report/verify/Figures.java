package org.netlife.report.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.export.PlainValues;
import org.netlife.runner.Answer;
import org.netlife.solver.Verification.Finding;
import org.netlife.solver.Verification.Kind;

/**
 * Holds the fields of a stored objective that follow from its plan to those of the replayed plan. A
 * field that replay does not give is named as not checked, so no field passes unseen.
 */
final class Figures {
  private static final double ROUNDING = 1e-8;

  /** They tell how the plan was found, what to make of it, or where the model says something. */
  private static final Set<String> HEARSAY = Set.of("explanation", "notes", "derived", "line");

  /** Every release has written these wherever it writes what holds them. */
  private static final Set<String> REQUIRED =
      Set.of(
          "lifetime",
          "drops",
          "expectations",
          "used",
          "exhausted",
          "time",
          "nodes",
          "rate",
          "met",
          "from",
          "until",
          "links",
          "to",
          "node",
          "power",
          "send",
          "receive",
          "overhear",
          "sensing",
          "idle",
          "leak");

  private static final List<String> NAMING =
      List.of("name", "session", "source", "from", "to", "node");

  private final Set<String> unchecked = new LinkedHashSet<>();
  private final List<String> wrong = new ArrayList<>();

  private record Named(String name, double share, Object item) {}

  Figures(Fields stored, Answer replayed, QuantityFormat figures) {
    object("objectives", stored, FieldsBuilder.figuresOf(replayed, figures));
  }

  List<Finding> findings() {
    if (!wrong.isEmpty()) {
      String more = wrong.size() == 1 ? "" : " " + Words.count(wrong.size() - 1) + " more differ.";
      return List.of(
          new Finding(Kind.WRONG_FIGURE, "A figure is wrong: " + wrong.get(0) + "." + more));
    }
    return unchecked.isEmpty()
        ? List.of()
        : List.of(
            new Finding(
                Kind.UNCHECKED,
                "Not checked: the field%s %s."
                    .formatted(
                        unchecked.size() == 1 ? "" : "s", Words.some(List.copyOf(unchecked)))));
  }

  private void object(String holder, Fields stored, Fields replayed) {
    Set<String> read = Claims.READ.getOrDefault(holder, Set.of());
    replayed.values().keySet().stream().filter(REQUIRED::contains).forEach(stored::get);
    for (Map.Entry<String, Object> field : stored.values().entrySet()) {
      String name = field.getKey();
      Object own = replayed.values().get(name);
      if (read.contains(name)) {
        continue;
      }
      if (own == null || (HEARSAY.contains(name) && !own.equals(field.getValue()))) {
        unchecked.add(Words.quote(name));
      } else {
        value(stored, name, field.getValue(), own);
      }
    }
  }

  private void value(Fields holder, String name, Object stored, Object replayed) {
    if (replayed instanceof Fields fields) {
      object(name, holder.as(Fields.class, name, stored, "made of objects"), fields);
    } else if (replayed instanceof List<?> items) {
      List<?> own = holder.as(List.class, name, stored, "a list");
      if (own.size() == items.size()) {
        List<Object> these = inOrder(own);
        List<Object> those = inOrder(items);
        for (int index = 0; index < own.size(); index++) {
          value(holder, name, these.get(index), those.get(index));
        }
      } else {
        wrong.add(
            "%s has the length %s, and replay gives %s"
                .formatted(holder.pathOf(name), own.size(), items.size()));
      }
    } else if (!agree(stored, replayed)) {
      boolean nullable = Fields.NULL.equals(stored) || Fields.NULL.equals(replayed);
      if (!nullable && !stored.getClass().isInstance(replayed)) {
        throw holder.fault(name, "has the wrong type");
      }
      wrong.add(
          "%s is %s, and replay gives %s"
              .formatted(holder.pathOf(name), shown(stored), shown(replayed)));
    }
  }

  private static boolean agree(Object stored, Object replayed) {
    if (stored instanceof Double one && replayed instanceof Double other) {
      return Math.abs(one - other) <= ROUNDING * Math.abs(other);
    }
    return stored.equals(replayed);
  }

  /** Items that have names may come in any order. The others keep theirs. */
  private static List<Object> inOrder(List<?> items) {
    return items.stream()
        .map(Figures::named)
        .sorted(Comparator.comparing(Named::name).thenComparingDouble(Named::share))
        .map(Named::item)
        .toList();
  }

  private static Named named(Object item) {
    if (!(item instanceof Fields fields)) {
      return new Named(item instanceof String name ? name : "", 0, item);
    }
    StringBuilder name = new StringBuilder();
    for (String key : NAMING) {
      if (fields.values().get(key) instanceof String part) {
        name.append(part).append('\0');
      }
    }
    return new Named(
        name.toString(), fields.values().get("share") instanceof Double share ? share : 0, item);
  }

  private static String shown(Object value) {
    if (value instanceof Double number) {
      return PlainValues.number(number);
    }
    if (value instanceof Fields || value instanceof List<?>) {
      return "no single value";
    }
    return value instanceof String text
        ? Words.quote(text)
        : Fields.NULL.equals(value) ? "null" : value.toString();
  }
}
