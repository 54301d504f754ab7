package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.addseq.kernel.mistake.Proofreader.Corrected;

/** Words the repairs of a statement, and shows the lines that they changed. */
final class RepairWording {
  private static final int MOST_OFFERED_LINES = 12;
  private static final int LONGEST_OFFERED_LINE = 160;
  private static final int MOST_REASONS = 3;

  private RepairWording() {}

  /**
   * Returns the reasons for the repairs, and the lines as they should be.
   *
   * @param earlier repairs that were made before proofreading
   */
  static String of(String before, Corrected proof, List<Repair> earlier) {
    List<Repair> repairs = new ArrayList<>(earlier);
    repairs.addAll(proof.repairs());
    // Without a well-formed result, the later repairs may be guesses that went astray.
    int count = proof.isWellFormed() ? MOST_REASONS : 1;
    String reasons =
        repairs.stream().map(Repair::reason).distinct().limit(count).collect(joining(" "));
    List<String> lines = changedLines(before, proof.text());
    if (proof.isWellFormed()
        && lines.size() <= MOST_OFFERED_LINES
        && lines.stream().allMatch(line -> line.length() <= LONGEST_OFFERED_LINE)) {
      return lines.size() == 1
          ? reasons + " Write `" + lines.get(0).strip() + "`"
          : reasons
              + " Write:"
              + lines.stream()
                  .map(line -> line.isBlank() ? "\n" : "\n`" + line + "`")
                  .collect(joining());
    }
    String local = repairs.get(0).replacement().strip();
    boolean isShort =
        !local.isEmpty() && local.length() <= LONGEST_OFFERED_LINE && !local.contains("\n");
    return repairs.get(0).reason() + (isShort ? " At the mark, write `" + local + "`" : "");
  }

  private static List<String> changedLines(String before, String after) {
    List<String> old = before.lines().toList();
    List<String> lines = after.lines().toList();
    int from = 0;
    while (from < Math.min(old.size(), lines.size() - 1) && old.get(from).equals(lines.get(from))) {
      from++;
    }
    int to = lines.size();
    for (int i = old.size() - 1;
        i >= from && to > from + 1 && old.get(i).equals(lines.get(to - 1));
        i--) {
      to--;
    }
    return lines.subList(from, to);
  }
}
