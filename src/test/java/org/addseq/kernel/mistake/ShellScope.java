package org.addseq.kernel.mistake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.VarSnippet;
import org.addseq.kernel.cell.NotebookScope;

/** A real JShell with the kernel's imports, which runs cells as the kernel does. */
public final class ShellScope implements NotebookScope, AutoCloseable {
  private final JShell shell = JShell.builder().executionEngine("local").build();

  /** What a cell gave: its last value, or its errors. */
  record Ran(String value, List<CompileError> errors) {}

  public ShellScope(String firstCell) {
    shell.addToClasspath(System.getProperty("java.class.path"));
    try {
      run("import java.util.*; import java.io.*; import java.math.*;");
      run(Files.readString(Path.of("kernel-spec/startup.jshell")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    valueOf(firstCell);
  }

  Ran run(String cell) {
    String value = "";
    for (String rest = cell; !rest.isBlank(); ) {
      int offset = cell.length() - rest.length();
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.completeness().name().equals("EMPTY")) {
        break;
      } else if (next.completeness().name().endsWith("INCOMPLETE")) {
        return new Ran("", List.of(new CompileError("incomplete", "", offset, cell.length())));
      }
      SnippetEvent event = shell.eval(next.source()).get(0);
      if (event.exception() != null) {
        throw new AssertionError(cell, event.exception());
      } else if (event.status() == Snippet.Status.REJECTED) {
        List<CompileError> errors = new ArrayList<>();
        for (Diag error : shell.diagnostics(event.snippet()).filter(Diag::isError).toList()) {
          int start = offset + (int) error.getStartPosition();
          int end = offset + (int) error.getEndPosition();
          errors.add(new CompileError(error.getCode(), error.getMessage(Locale.ROOT), start, end));
        }
        return new Ran("", errors);
      }
      value = event.value() == null ? "" : event.value();
      rest = next.remaining();
    }
    return new Ran(value, List.of());
  }

  public String valueOf(String cell) {
    Ran ran = run(cell);
    if (!ran.errors().isEmpty()) {
      throw new AssertionError(cell + " does not compile: " + ran.errors());
    }
    return ran.value();
  }

  @Override
  public JShell shell() {
    return shell;
  }

  @Override
  public Optional<Object> value(String variable) {
    return shell
        .variables()
        .filter(v -> v.name().equals(variable) && shell.status(v) == Snippet.Status.VALID)
        .findFirst()
        .map(this::valueOfVariable);
  }

  @Override
  public void close() {
    shell.close();
  }

  private Object valueOfVariable(VarSnippet variable) {
    String text = shell.varValue(variable);
    return switch (variable.typeName()) {
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "double" -> Double.valueOf(text);
      case "BigInteger" -> new BigInteger(text);
      default -> text;
    };
  }
}
