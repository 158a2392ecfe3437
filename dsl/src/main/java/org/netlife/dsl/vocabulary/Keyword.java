package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.COST_SETTING__ADDENDS;
import static org.netlife.dsl.net.NetPackage.Literals.COST_SETTING__COST;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.netlife.data.units.Dimension;

/**
 * All that is known of a keyword or a sign, beyond its place in the grammar.
 *
 * @param help what hover and completion show; empty for a word that says nothing by itself
 * @param quantities the features whose values follow it, each with its role
 * @param example what a syntax error's message quotes
 * @param otherWords what people write in its place
 */
public record Keyword(
    String word,
    String help,
    Map<EReference, QuantityRole> quantities,
    Optional<String> example,
    List<String> otherWords) {

  static Keyword keyword(String word) {
    return keyword(word, "");
  }

  static Keyword keyword(String word, String help) {
    return new Keyword(word, help, Map.of(), Optional.empty(), List.of());
  }

  Keyword takes(QuantityRole role, EReference... features) {
    Map<EReference, QuantityRole> more = new LinkedHashMap<>(quantities);
    for (EReference feature : features) {
      more.put(feature, role);
    }
    return new Keyword(word, help, more, example, otherWords);
  }

  /** For a keyword that a sum of costs follows. */
  Keyword takesCost() {
    return takes(QuantityRole.COST, COST_SETTING__COST, COST_SETTING__ADDENDS);
  }

  Keyword asIn(String text) {
    return new Keyword(word, help, quantities, Optional.of(text), otherWords);
  }

  Keyword alsoCalled(String... words) {
    return new Keyword(word, help, quantities, example, List.of(words));
  }

  /** What the number after it may measure, the likeliest first. Empty if it does not say. */
  public List<Dimension> dimensions() {
    Set<Dimension> dimensions = new LinkedHashSet<>();
    quantities.values().forEach(role -> dimensions.addAll(role.dimensions()));
    // A rate may also start with an amount, as in "32 B every 10 s".
    quantities.values().forEach(role -> dimensions.addAll(role.inEachPeriod().dimensions()));
    return List.copyOf(dimensions);
  }
}
