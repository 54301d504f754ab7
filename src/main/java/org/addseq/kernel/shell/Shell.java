package org.addseq.kernel.shell;

import com.google.common.base.Throwables;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import jdk.jshell.JShell;
import org.addseq.kernel.cell.NotebookScope;
import org.addseq.kernel.cell.Remark;
import org.addseq.kernel.mistake.MistakeExplainer;
import org.addseq.kernel.mistake.SavedNotebook;
import org.jspecify.annotations.Nullable;

/** The notebook's Java: its variables, methods and classes, from cell to cell. */
public final class Shell implements NotebookScope {
  /** Starts the name of a variable that holds a value until it is known to be sound. */
  static final String STAND_IN = "$next";

  private static final double LARGE_BYTES = 1e6;

  final CellRunner runner = new CellRunner();
  final SnippetExecutor execution = new SnippetExecutor(runner);
  final Variables variables;
  final SnippetDiagnoser diagnoser;

  /** Where each snippet came from, by its id. */
  final Map<String, Statement> origins = new HashMap<>();

  private final JShell shell;

  public Shell(List<String> compilerOptions) {
    shell =
        JShell.builder()
            .executionEngine(execution, Map.of())
            .compilerOptions(compilerOptions.toArray(new String[0]))
            .build();
    variables = new Variables(shell, execution);
    var explainer = new MistakeExplainer(this, SavedNotebook.ofThisKernel());
    diagnoser = new SnippetDiagnoser(shell, variables, explainer);
  }

  /** Returns whether a variable is JShell's or the kernel's, and not the user's. */
  static boolean isOurs(String variable) {
    return variable.startsWith("$");
  }

  @Override
  public JShell shell() {
    return shell;
  }

  @Override
  public Optional<Object> value(String variable) {
    return variables.value(variable);
  }

  /**
   * Runs a cell and returns its value, if it has one.
   *
   * @throws CellFailure if it does not compile, or throws
   * @throws OutOfMemoryError if it fills the heap, after which {@link #recoverMemory} is due
   */
  public @Nullable Object evaluate(CellText cell, Consumer<Remark> warnings) {
    return new CellEvaluation(this, cell).run(warnings);
  }

  /**
   * Runs work that a cell has led to, where the stop button reaches it. It fails as a cell does.
   */
  public <T extends @Nullable Object> T call(Callable<T> work) {
    try {
      return runner.call(work);
    } catch (ExecutionException e) {
      if (Throwables.getRootCause(e) instanceof OutOfMemoryError full) {
        throw full;
      }
      throw Tracebacks.of(e.getCause() == null ? e : e.getCause());
    }
  }

  /** Ends what runs, and refuses more until {@link #resume}. Any thread may call this. */
  public void stop() {
    runner.stop();
  }

  public boolean isStopped() {
    return runner.isStopped();
  }

  public void resume() {
    runner.reset();
  }

  /** Names the variables whose values a cell took away by changing their types. */
  public Optional<String> lossesIn(CellText cell) {
    List<LostVariable> losses = variables.lostIn(cell);
    String form =
        losses.size() == 1
            ? "%s has lost its value, because this cell changed its type: %s."
            : "%s have lost their values, because this cell changed their types: %s.";
    return losses.isEmpty()
        ? Optional.empty()
        : Optional.of(form.formatted(LostVariable.names(losses), LostVariable.remedy(losses)));
  }

  /**
   * Gives up the variables that fill the heap, the largest first, until there is room to go on.
   * Returns what to tell the user, or nothing if there is no way on.
   */
  public Optional<String> recoverMemory(CellText cell) {
    HeapReserve.release();
    boolean room = HeapReserve.refill();
    for (String name : room ? List.<String>of() : suspects(cell)) {
      variables.release(name, cell);
      room = HeapReserve.refill();
      if (room) {
        variables.repair(cell);
        break;
      }
    }
    List<LostVariable> losses = variables.lostIn(cell);
    String dropped =
        losses.isEmpty() ? "" : ", and has dropped " + LostVariable.names(losses) + " to go on";
    String form = "The kernel has run out of memory%s: keep less, or give it more with --heap.";
    return room ? Optional.of(form.formatted(dropped)) : Optional.empty();
  }

  /** Returns a frame of the user's code as "fib (cell [3], line 2)". */
  Optional<String> placeOf(StackTraceElement frame) {
    String file = String.valueOf(frame.getFileName());
    Statement origin = file.startsWith("#") ? origins.get(file.substring(1)) : null;
    if (origin == null) {
      return Optional.empty();
    }
    String place = origin.cell().place(origin.start(), Math.max(0, frame.getLineNumber() - 1));
    String method = frame.getMethodName();
    return Optional.of(
        method.isEmpty() || method.contains("$") ? place : method + " (" + place + ")");
  }

  private List<String> suspects(CellText cell) {
    List<String> words = List.of(cell.code().split("\\P{javaJavaIdentifierPart}+"));
    Map<String, Double> bytes = new HashMap<>();
    for (String name : variables.names()) {
      value(name)
          .filter(value -> !(value instanceof Number || value instanceof Boolean))
          .map(MemoryEstimate::bytes)
          .filter(size -> size > LARGE_BYTES || words.contains(name))
          .ifPresent(size -> bytes.put(name, size));
    }
    return bytes.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
