package org.netlife.dsl.vocabulary;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.netlife.dsl.net.Quantity;

/** The descriptions of the keywords, for the compiler, the syntax errors, completion and hover. */
public final class Vocabulary {
  private static final List<Keyword> ALL =
      Stream.of(
              RadioKeywords.ALL,
              MacKeywords.ALL,
              NetworkKeywords.ALL,
              TrafficKeywords.ALL,
              ValueKeywords.ALL)
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Keyword> BY_WORD =
      ALL.stream().collect(Collectors.toMap(Keyword::word, keyword -> keyword));

  private static final Map<EReference, QuantityRole> ROLES =
      ALL.stream()
          .flatMap(keyword -> keyword.quantities().entrySet().stream())
          .distinct()
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private Vocabulary() {}

  public static List<Keyword> all() {
    return ALL;
  }

  /** Any other word gets a description that says nothing. */
  public static Keyword describe(String word) {
    Keyword known = BY_WORD.get(word);
    return known == null ? Keyword.keyword(word) : known;
  }

  /** By the feature that holds it. A count or a seed has no role. */
  public static QuantityRole roleOf(Quantity quantity) {
    EReference feature = quantity.eContainmentFeature();
    return Objects.requireNonNull(
        ROLES.get(feature), () -> "no keyword takes " + feature.getName());
  }
}
