package org.addseq.kernel.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.cell.CellTokens;

/** Finds, from the tokens alone, what is not Java in a text, and repairs one thing at a time. */
record Proofreader(NotebookNames names) {
  private static final int MOST_REPAIRS = 24;

  /**
   * Repairs all it can, since an offer that fails at the next step is little help.
   *
   * @param known a repair to start with
   */
  Correction proofread(String text, Optional<Repair> known) {
    List<Repair> repairs = new ArrayList<>(known.stream().toList());
    String current = known.map(repair -> repair.applyTo(text)).orElse(text);
    while (true) {
      CellTokens tokens = new CellTokens(current);
      boolean isWellFormed = CellSyntax.parse(tokens).isPresent();
      Optional<Repair> repair = isWellFormed ? wording(tokens) : syntax(tokens);
      if (repair.isEmpty() || repairs.size() == MOST_REPAIRS) {
        return new Correction(text, current, repairs, isWellFormed);
      }
      repairs.add(repair.get());
      current = repair.get().applyTo(current);
    }
  }

  private Optional<Repair> wording(CellTokens tokens) {
    return first(tokens, new PythonRepairs(tokens, names)::at);
  }

  /** Punctuation comes last: what looks like a missing comma is often a foreign word or sign. */
  private Optional<Repair> syntax(CellTokens tokens) {
    return first(tokens, new BlockRepairs(tokens, names)::at)
        .or(() -> first(tokens, new PowerRepairs(tokens, names)::asText))
        .or(() -> first(tokens, new NotationRepairs(tokens, names)::at))
        .or(() -> wording(tokens))
        .or(() -> first(tokens, i -> floorDivision(tokens, i)))
        .or(() -> first(tokens, new PunctuationRepairs(tokens)::at));
  }

  /** Python's // starts a comment in Java, which then swallows the closing bracket. */
  private static Optional<Repair> floorDivision(CellTokens tokens, int i) {
    int end = tokens.get(i).end();
    String gap = tokens.source().substring(end, tokens.get(i + 1).start());
    boolean isUnclosed = tokens.encloser(i) >= 0 && tokens.partner(tokens.encloser(i)) < 0;
    int slashes = end + gap.indexOf("//");
    return isUnclosed && tokens.get(i).endsValue() && gap.matches(" *// *\\w+[^(\n]*\\)(?s:.*)")
        ? Repair.at(slashes, slashes + 2, "/", "`//` starts a comment; `/` divides whole numbers.")
        : Optional.empty();
  }

  private static Optional<Repair> first(CellTokens tokens, IntFunction<Optional<Repair>> rule) {
    return IntStream.range(0, tokens.size()).mapToObj(rule).flatMap(Optional::stream).findFirst();
  }
}
