package org.addseq.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that a misspelled one was meant to be. */
public final class NearNames {
  private static final int SHORTEST_PART = 3;
  private static final int MOST_SUGGESTIONS = 4;

  private NearNames() {}

  /** Ignores case and underscores, and allows a wrong letter in four, but two at most. */
  public static Optional<String> nearest(String typed, Stream<String> names) {
    String plain = plain(typed);
    int allowed = Math.min(2, plain.length() / 4);
    return names
        .filter(name -> !name.equals(typed))
        .filter(name -> Math.abs(plain(name).length() - plain.length()) <= allowed)
        .filter(name -> distance(plain, plain(name)) <= allowed)
        .min(Comparator.comparingInt(name -> distance(plain, plain(name))));
  }

  /** Finds a name that differs by a word at either end, as optimal and isOptimal do. */
  public static Optional<String> extending(String typed, Stream<String> names) {
    String plain = plain(typed).replaceFirst("^get", "");
    return names
        .filter(name -> plain.length() >= SHORTEST_PART && !name.equals(typed))
        .filter(name -> plain(name).startsWith(plain) || plain(name).endsWith(plain))
        .min(Comparator.comparingInt(String::length));
  }

  /** Returns the names that hold the typed one, lie in it, or are half like it, nearest first. */
  static List<String> suggestions(String typed, List<String> names) {
    return names.stream()
        .filter(name -> isAkin(plain(typed), plain(name)))
        .sorted(Comparator.comparingInt(name -> distance(plain(typed), plain(name))))
        .limit(MOST_SUGGESTIONS)
        .toList();
  }

  private static boolean isAkin(String a, String b) {
    boolean overlap =
        Math.min(a.length(), b.length()) >= SHORTEST_PART && (a.contains(b) || b.contains(a));
    return overlap || distance(a, b) <= Math.max(1, a.length() / 2);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[_-]", "");
  }

  /** Counts insertions, deletions, changes and swaps of neighbours (Damerau and Levenshtein). */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
