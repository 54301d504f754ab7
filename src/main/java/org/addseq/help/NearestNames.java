package org.addseq.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the topics that an unknown one was likely meant to be. */
final class NearestNames {
  private static final int MOST = 4;
  private static final int SHORTEST_PART = 3;

  private NearestNames() {}

  /**
   * Returns the names that hold the typed one, lie in it, or are a few slips away, nearest first.
   */
  static List<String> to(String typed, List<String> names) {
    String wanted = plain(typed);
    return names.stream()
        .filter(name -> isNear(wanted, plain(name)))
        .sorted(Comparator.comparingInt(name -> slips(wanted, plain(name))))
        .limit(MOST)
        .toList();
  }

  private static boolean isNear(String a, String b) {
    boolean overlap =
        Math.min(a.length(), b.length()) >= SHORTEST_PART && (a.contains(b) || b.contains(a));
    return overlap || slips(a, b) <= Math.max(1, a.length() / 2);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[_-]", "");
  }

  /** Counts letters added, dropped, changed, or swapped with a neighbour. */
  private static int slips(String a, String b) {
    int[][] least = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          least[i][j] = i + j;
          continue;
        }
        int changed = least[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        least[i][j] = Math.min(changed, 1 + Math.min(least[i - 1][j], least[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least[i][j] = Math.min(least[i][j], least[i - 2][j - 2] + 1);
        }
      }
    }
    return least[a.length()][b.length()];
  }
}
