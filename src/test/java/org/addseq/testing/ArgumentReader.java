package org.addseq.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.addseq.core.Goal;
import org.addseq.core.Weights;
import org.jsoup.nodes.Element;

/** Checks what why() shows from its words alone, and each claim by trying every sequence. */
public final class ArgumentReader {
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
  private static final String GROUP =
      "(\\d+(?:(?:, | and )\\d+)*)(?: \\((?:each )?by depth (\\d+)\\))?";
  private static final String CLAIM =
      "(?<![\\d,] )(?<!\\d)(\\d(?:[\\d, ()]|and|each|by depth)*?)(?: together)? (need|cost)s? at least "
          + NUMBER;

  private final Weights weights;
  private final Set<List<Object>> checked = new HashSet<>();

  public ArgumentReader(Weights weights) {
    this.weights = weights;
  }

  public void check(Element page) {
    page.select("p, summary, td").forEach(part -> checkSentences(part.ownText()));
    page.select("table").forEach(this::checkTable);
  }

  private void checkSentences(String text) {
    for (MatchResult claim : all(CLAIM, text.replace("it is, ", ""))) {
      Weights units = claim.group(2).equals("need") ? Weights.UNIT : weights;
      checkDear(deadlines(claim.group(1)), units, new BigDecimal(claim.group(3)));
    }
    String climb =
        "(\\d+) (?:needs|costs|takes) (?:(?!\\. ).)*?as (one|\\d+) steps?(?: from (\\d+))? reach(?:es)? only (\\d+)";
    for (MatchResult reach : all(climb, text)) {
      int from = reach.group(3) == null ? 1 : number(reach, 3);
      int steps = reach.group(2).equals("one") ? 1 : number(reach, 2);
      assertThat(number(reach, 4)).as(text).isEqualTo(from << steps).isLessThan(number(reach, 1));
    }
  }

  /** The rows cover every way, and each is as dear as the claim that the table is for. */
  private void checkTable(Element table) {
    MatchResult claim = claimOf(table);
    NavigableMap<Integer, Integer> set = deadlines(claim.group(1));
    int made = set.lastKey();
    int ways = 0;
    for (Element row : table.select("> tbody > tr:not(:has(> [colspan]))")) {
      List<MatchResult> sums = all("(\\d+) \\+ (\\d+)", row.child(0).text());
      sums.forEach(sum -> assertThat(number(sum, 1) + number(sum, 2)).isEqualTo(made));
      if (sums.isEmpty()) {
        ways += number(all("(\\d+) ways", row.child(0).text()).get(0), 1);
        continue;
      }
      for (int part = number(sums.get(sums.size() - 1), 1);
          part <= number(sums.get(0), 1);
          part++) {
        checkWay(row, set, part, new BigDecimal(claim.group(3)));
        ways++;
      }
    }
    if (!isOfAGroup(table)) {
      assertThat(ways).isEqualTo(made / 2);
    }
  }

  private void checkWay(
      Element row, NavigableMap<Integer, Integer> set, int larger, BigDecimal claim) {
    NavigableMap<Integer, Integer> rest = new TreeMap<>(set);
    int smaller = set.lastKey() - larger;
    int deadline = rest.pollLastEntry().getValue() - 1;
    rest.merge(larger, deadline, Math::min);
    rest.merge(smaller, deadline, Math::min);
    if (row.child(2).text().equals("too deep")) {
      assertThat(row.text())
          .contains("depth %s reaches only %s.".formatted(deadline, 1 << deadline));
      assertThat(larger).isGreaterThan(1 << deadline);
      return;
    }
    List<BigDecimal> sum = decimals(NUMBER, row.child(2).text());
    assertThat(sum.get(1))
        .isEqualByComparingTo(larger == smaller ? weights.squarer() : weights.multiplier());
    assertThat(sum.get(2))
        .isEqualByComparingTo(sum.get(0).add(sum.get(1)))
        .isGreaterThanOrEqualTo(claim);
    checkDear(rest, weights, sum.get(0));
    if (!row.child(0).text().contains(" to ")) {
      List<BigDecimal> terms =
          decimals("(?:at least |(?=[\\d.]+ more))" + NUMBER, row.child(1).text());
      assertThat(terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
          .as(row.text())
          .isEqualByComparingTo(sum.get(0));
    }
  }

  private static boolean isOfAGroup(Element table) {
    return table.previousElementSibling().text().endsWith("one by one");
  }

  private static MatchResult claimOf(Element table) {
    Element parent = table.parent();
    if (isOfAGroup(table)) {
      return claimOf(parent.closest("table"));
    }
    Element stating = parent.is("details") ? parent.child(0) : table.nextElementSibling();
    return all(CLAIM, stating.text().replace("it is, ", "")).get(0);
  }

  private static NavigableMap<Integer, Integer> deadlines(String members) {
    NavigableMap<Integer, Integer> deadlines = new TreeMap<>();
    for (MatchResult group : all(GROUP, members)) {
      for (MatchResult member : all("\\d+", group.group(1))) {
        deadlines.put(
            number(member, 0), group.group(2) == null ? Goal.ANY_DEPTH : number(group, 2));
      }
    }
    return deadlines;
  }

  private void checkDear(NavigableMap<Integer, Integer> set, Weights units, BigDecimal cost) {
    if (checked.add(List.of(set, units, cost))) {
      List<int[]> start = new ArrayList<>(List.of(new int[] {1, 0}));
      assertThat(canMeet(set, units, start, cost.doubleValue() - 1e-9))
          .as("%s costs less than %s", set, cost)
          .isFalse();
    }
  }

  /** Tries every ascending way on from these numbers, each with its depth. */
  private static boolean canMeet(
      NavigableMap<Integer, Integer> set, Weights units, List<int[]> made, double left) {
    int last = made.get(made.size() - 1)[0];
    Integer next = set.higherKey(last);
    if (left < 0 || next == null) {
      return left >= 0;
    }
    for (int i = made.size() - 1; i >= 0; i--) {
      for (int j = i; j >= 0; j--) {
        int sum = made.get(i)[0] + made.get(j)[0];
        int depth = 1 + Math.max(made.get(i)[1], made.get(j)[1]);
        if (sum > last && sum <= next && depth <= set.getOrDefault(sum, depth)) {
          made.add(new int[] {sum, depth});
          if (canMeet(
              set,
              units,
              made,
              left - (i == j ? units.squarer() : units.multiplier()).doubleValue())) {
            return true;
          }
          made.remove(made.size() - 1);
        }
      }
    }
    return false;
  }

  private static List<BigDecimal> decimals(String pattern, String text) {
    return all(pattern, text).stream().map(match -> new BigDecimal(match.group(1))).toList();
  }

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
