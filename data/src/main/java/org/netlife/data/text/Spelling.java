package org.netlife.data.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 64;

  private Spelling() {}

  /** The first of the closest candidates, if it is close enough to be a slip. */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = word.length() <= 1 ? 0 : word.length() <= 5 ? 1 : 2;
    String best = null;
    for (String candidate : candidates) {
      if (word.length() <= LONGEST_WORD
          && Math.abs(candidate.length() - word.length()) <= allowed) {
        int slips = slips(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips <= allowed) {
          best = candidate;
          allowed = slips - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** " Did you mean 'x'?", or the other remedy if nothing is close. */
  public static String hint(String word, Iterable<String> candidates, String otherwise) {
    return nearest(word, candidates).map(Spelling::didYouMean).orElse(otherwise);
  }

  /**
   * A name without what a slip of the hand adds: its case, its letters' width, and a stop at its
   * end.
   */
  public static String essence(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  public static String didYouMean(String word) {
    return " Did you mean " + Words.quote(word) + "?";
  }

  /** The edit distance in which two swapped neighbours count as one slip. */
  private static int slips(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
