package org.addseq.kernel.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.addseq.kernel.cell.Remark;
import org.addseq.kernel.mistake.CompileError;
import org.addseq.kernel.mistake.MistakeExplainer;

/** Says why a statement does not compile. */
final class SnippetDiagnoser {
  private static final String UNKNOWN_NAME = "compiler.err.cant.resolve";

  private final JShell shell;
  private final Variables variables;
  private final MistakeExplainer explainer;

  SnippetDiagnoser(JShell shell, Variables variables, MistakeExplainer explainer) {
    this.shell = shell;
    this.variables = variables;
    this.explainer = explainer;
  }

  static CellFailure failure(Remark remark) {
    return new CellFailure("CompilationException", remark.sentence(), remark.traceback());
  }

  Remark unfinished(CellText cell, int start) {
    CompileError error = new CompileError("incomplete", "", start, cell.code().length());
    return explainer.explain(cell.code(), List.of(error));
  }

  Remark of(Snippet snippet, Statement statement) {
    List<CompileError> errors = new ArrayList<>();
    for (Diag error : shell.diagnostics(snippet).filter(Diag::isError).toList()) {
      errors.add(
          new CompileError(
              error.getCode(),
              error.getMessage(Locale.ROOT),
              statement.inCell(error.getStartPosition()),
              statement.inCell(error.getEndPosition())));
    }
    if (snippet instanceof DeclarationSnippet declaration) {
      shell.unresolvedDependencies(declaration).forEach(s -> errors.add(unknown(s, statement)));
    }
    String code = statement.cell().code();
    if (errors.isEmpty()) {
      return new Remark("This does not compile.", code, statement.start(), code.length());
    }
    return useOfLostVariable(code, errors.get(0)).orElseGet(() -> explainer.explain(code, errors));
  }

  private Optional<Remark> useOfLostVariable(String code, CompileError error) {
    if (!error.code().startsWith(UNKNOWN_NAME)
        || error.start() < 0
        || error.end() < error.start()) {
      return Optional.empty();
    }
    return variables
        .lossOf(code.substring(error.start(), error.end()))
        .map(loss -> new Remark(loss.sentence(), code, error.start(), error.end()));
  }

  /** JShell keeps only the symbol of such an error, as in "method f(int)", and not its place. */
  private static CompileError unknown(String symbol, Statement statement) {
    String name = symbol.replaceFirst("^\\S+\\s+([^(]*).*", "$1");
    Matcher use =
        Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])")
            .matcher(statement.source());
    boolean found = use.find();
    return new CompileError(
        UNKNOWN_NAME + ".location",
        "cannot find symbol\n  symbol:   " + symbol,
        found ? statement.inCell(use.start()) : -1,
        found ? statement.inCell(use.end()) : -1);
  }
}
