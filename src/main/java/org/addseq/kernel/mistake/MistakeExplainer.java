package org.addseq.kernel.mistake;

import java.util.List;
import java.util.Optional;
import org.addseq.kernel.cell.CellPart;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.NotebookScope;
import org.addseq.kernel.cell.Remark;
import org.addseq.kernel.mistake.Proofreader.Corrected;

/**
 * Turns the compiler's errors into one remark with the fix. It repairs the failing statement, and
 * offers the lines that changed; where it knows no repair, it says what it can.
 */
public final class MistakeExplainer {
  private static final int LONGEST_STATEMENT = 20_000;

  private final NotebookScope scope;
  private final SavedNotebook notebook;

  public MistakeExplainer(NotebookScope scope) {
    this(scope, SavedNotebook.ofThisKernel());
  }

  MistakeExplainer(NotebookScope scope, SavedNotebook notebook) {
    this.scope = scope;
    this.notebook = notebook;
  }

  /** Explains why a cell does not compile. The first error is taken as the cause of the others. */
  public Remark explain(String cell, List<CompileError> errors) {
    if (errors.isEmpty()) {
      return new Remark("This cell does not compile.", cell, -1, -1);
    }
    CompileError given = errors.get(0);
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
    Optional<Advice> elsewhere =
        unknown
            .filter(name -> !name.isMember())
            .flatMap(name -> notebook.adviceOn(name.name(), cell).map(name::saying));
    if (elsewhere.isPresent()) {
      return elsewhere.map(advice -> remark(advice, cell));
    }
    int[] span = statementAt(tokens, error);
    String statement = cell.substring(span[0], span[1]);
    Optional<String> foreign = CompilerWording.ofForeignLine(statement);
    if (foreign.isPresent() || statement.length() > LONGEST_STATEMENT) {
      return foreign.map(sentence -> new Remark(sentence, cell, span[0], span[1]));
    }
    Proofreader proofreader = new Proofreader(names);
    Corrected proof = proofreader.proofread(statement);
    boolean parses = CellSyntax.isWellFormed(statement);
    Optional<Advice> advice =
        textInstead(tokens, names, error)
            .filter(quoting -> parses)
            .or(() -> unknown.map(UnknownNameAdviser::advice))
            .or(() -> new WrongTypeAdviser(tokens, names, error).advice());
    boolean isAboutAName = unknown.isPresent() && advice.flatMap(Advice::repair).isEmpty();
    boolean isQuoted = parses && textInstead(tokens, names, error).isPresent();
    boolean isExplained =
        !isQuoted && unknown.filter(name -> isTranslated(name, proof, statement)).isPresent();
    if (!proof.repairs().isEmpty() && (!parses || isAboutAName || isExplained)) {
      Repair first = proof.repairs().get(0);
      String more = isAboutAName && !isExplained ? "\n" + advice.orElseThrow().reason() : "";
      String sentence = RepairWording.of(statement, proof, List.of()) + more;
      return Optional.of(
          new Remark(sentence, cell, span[0] + first.start(), span[0] + first.end()));
    }
    return advice.map(
        found ->
            found
                .repair()
                .filter(repair -> repair.start() >= span[0] && repair.end() <= span[1])
                .map(
                    repair ->
                        new Repair(
                            repair.start() - span[0],
                            repair.end() - span[0],
                            repair.replacement(),
                            repair.reason()))
                .map(
                    repair ->
                        RepairWording.of(
                            statement,
                            proofreader.proofread(repair.applyTo(statement)),
                            List.of(repair)))
                .map(sentence -> new Remark(sentence, cell, found.start(), found.end()))
                .orElseGet(() -> remark(found, cell)));
  }

  /** Tells whether a repair deals with the name itself, as with print, True or a new variable. */
  private static boolean isTranslated(UnknownNameAdviser name, Corrected proof, String statement) {
    String text = statement;
    for (Repair repair : proof.repairs()) {
      String replaced = text.substring(repair.start(), repair.end());
      if (replaced.matches(
          "(?s)\\Q" + name.name() + "\\E\\b.*|\\(.*\\b\\Q" + name.name() + "\\E\\s*=.*")) {
        return true;
      }
      text = repair.applyTo(text);
    }
    return false;
  }

  /** Offers quotes for an error anywhere among the arguments of sequence or polynomial. */
  private static Optional<Advice> textInstead(
      CellTokens tokens, NotebookNames names, CompileError error) {
    Optional<Repair> repair = Optional.empty();
    for (int open = tokens.encloser(tokens.indexAt(error.start()));
        open >= 0 && repair.isEmpty();
        open = tokens.encloser(open)) {
      repair = new PowerRepairs(tokens, names).asText(open - 1);
    }
    return repair.map(Advice::of);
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

  private static Remark remark(Advice advice, String cell) {
    return new Remark(advice.reason(), cell, advice.start(), advice.end());
  }
}
