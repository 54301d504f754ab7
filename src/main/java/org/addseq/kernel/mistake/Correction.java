package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A statement before and after its repairs.
 *
 * @param repairs each with its offsets in the text that the one before it left
 */
record Correction(String before, String after, List<Repair> repairs, boolean isWellFormed) {
  private static final int MOST_OFFERED_LINES = 12;
  private static final int LONGEST_OFFERED_LINE = 160;
  private static final int MOST_REASONS = 3;

  /** Returns the reasons for the repairs, and the lines as they should be. */
  String sentence() {
    // Without a well-formed result, the later repairs may be guesses that went astray.
    int count = isWellFormed ? MOST_REASONS : 1;
    String reasons =
        repairs.stream().map(Repair::reason).distinct().limit(count).collect(joining(" "));
    List<String> lines = changedLines();
    if (isWellFormed
        && lines.size() <= MOST_OFFERED_LINES
        && lines.stream().allMatch(line -> line.length() <= LONGEST_OFFERED_LINE)) {
      String block =
          lines.stream().map(line -> line.isBlank() ? "" : "`" + line + "`").collect(joining("\n"));
      return reasons
          + (lines.size() == 1 ? " Write `" + lines.get(0).strip() + "`" : " Write:\n" + block);
    }
    String local = repairs.get(0).replacement().orElseThrow().strip();
    boolean isShort =
        !local.isEmpty() && local.length() <= LONGEST_OFFERED_LINE && !local.contains("\n");
    return repairs.get(0).reason() + (isShort ? " At the mark, write `" + local + "`" : "");
  }

  private List<String> changedLines() {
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
