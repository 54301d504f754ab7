package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.kernel.cell.CellPart;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.NotebookScope;
import org.addseq.kernel.cell.Remark;

/**
 * Turns a compiler's error into one remark with the fix. It repairs the failing statement, and
 * offers the lines that changed; where it knows no repair, it says what it can.
 */
public record MistakeExplainer(NotebookScope scope, SavedNotebook notebook) {
  private static final int LONGEST_STATEMENT = 20_000;

  /** Explains why a cell does not compile. */
  public Remark explain(String cell, CompileError given) {
    int start = Math.min(given.start(), cell.length());
    int end = Math.max(start, Math.min(given.end(), cell.length()));
    CompileError error = new CompileError(given.code(), given.message(), start, end);
    Remark plain = new Remark(CompilerWording.of(error), cell, start, end);
    try {
      return advise(cell, error).orElse(plain);
    } catch (RuntimeException | StackOverflowError | AssertionError | InternalError unreadable) {
      // JShell's analysis fails on odd input, and javac's own words are then the best there is.
      return plain;
    }
  }

  private Optional<Remark> advise(String cell, CompileError error) {
    CellTokens tokens = new CellTokens(cell);
    NotebookNames names = new NotebookNames(scope.shell(), tokens);
    Optional<UnknownNameAdviser> unknown = UnknownNameAdviser.in(tokens, names, error);
    Optional<Repair> elsewhere = unknown.flatMap(name -> name.inAnotherCell(notebook));
    if (elsewhere.isPresent()) {
      return elsewhere.map(advice -> advice.about(cell, advice.reason()));
    }
    int[] span = statementAt(tokens, error);
    String statement = cell.substring(span[0], span[1]);
    Optional<String> foreign = CompilerWording.ofForeignLine(statement);
    if (foreign.isPresent() || statement.length() > LONGEST_STATEMENT) {
      return foreign.map(sentence -> new Remark(sentence, cell, span[0], span[1]));
    }
    Proofreader proofreader = new Proofreader(names);
    Correction proofread = proofreader.proofread(statement, Optional.empty());
    boolean parses = CellSyntax.isWellFormed(statement);
    Optional<Repair> quoting = parses ? textInstead(tokens, names, error) : Optional.empty();
    Optional<Repair> advice =
        quoting
            .or(() -> unknown.flatMap(UnknownNameAdviser::advice))
            .or(() -> new WrongTypeAdviser(tokens, names, error).advice());
    boolean isAboutAName = unknown.isPresent() && advice.flatMap(Repair::replacement).isEmpty();
    boolean isExplained =
        quoting.isEmpty()
            && unknown.filter(name -> isTranslated(name.name(), proofread)).isPresent();
    if (!proofread.repairs().isEmpty() && (!parses || isAboutAName || isExplained)) {
      String more = isAboutAName && !isExplained ? "\n" + advice.orElseThrow().reason() : "";
      Repair first = proofread.repairs().get(0).movedBy(span[0]);
      return Optional.of(first.about(cell, proofread.sentence() + more));
    }
    Optional<Repair> inStatement =
        advice
            .filter(repair -> repair.replacement().isPresent())
            .filter(repair -> repair.start() >= span[0] && repair.end() <= span[1])
            .map(repair -> repair.movedBy(-span[0]));
    Optional<String> offer =
        inStatement.map(repair -> proofreader.proofread(statement, inStatement).sentence());
    return advice.map(found -> found.about(cell, offer.orElse(found.reason())));
  }

  /** Tells whether a repair deals with the name itself, as with print, True or a new variable. */
  private static boolean isTranslated(String name, Correction correction) {
    String text = correction.before();
    for (Repair repair : correction.repairs()) {
      String replaced = text.substring(repair.start(), repair.end());
      if (replaced.matches("(?s)\\Q" + name + "\\E\\b.*|\\(.*\\b\\Q" + name + "\\E\\s*=.*")) {
        return true;
      }
      text = repair.applyTo(text);
    }
    return false;
  }

  /** Offers quotes for an error anywhere among the arguments of sequence or polynomial. */
  private static Optional<Repair> textInstead(
      CellTokens tokens, NotebookNames names, CompileError error) {
    Optional<Repair> repair = Optional.empty();
    for (int open = tokens.encloser(tokens.indexAt(error.start()));
        open >= 0 && repair.isEmpty();
        open = tokens.encloser(open)) {
      repair = new PowerRepairs(tokens, names).asText(open - 1);
    }
    return repair;
  }

  /** Returns the offsets of the statement with the error, and of all that follows an open end. */
  private static int[] statementAt(CellTokens tokens, CompileError error) {
    int from = 0;
    for (CellPart part : CellPart.split(tokens)) {
      int end = tokens.get(part.last()).end();
      boolean goesOn = tokens.get(part.last() + 1).is(".") || part.last() == tokens.size() - 1;
      if (error.start() < end && !goesOn && !error.code().equals("incomplete")) {
        return new int[] {tokens.get(from).start(), end};
      } else if (error.start() >= end && !goesOn) {
        from = part.last() + 1;
      }
    }
    return new int[] {tokens.get(from).start(), tokens.source().length()};
  }
}
