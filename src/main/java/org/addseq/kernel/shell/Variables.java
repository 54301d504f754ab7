package org.addseq.kernel.shell;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * The notebook's variables. Each has the value that the user gave it, or is gone and known to be
 * gone: none is left at a zero or null that nobody asked for.
 */
final class Variables {
  private final JShell shell;
  private final SnippetExecutor execution;
  private final Map<String, Variable> live = new LinkedHashMap<>();
  private final Map<String, LostVariable> lost = new LinkedHashMap<>();

  Variables(JShell shell, SnippetExecutor execution) {
    this.shell = shell;
    this.execution = execution;
  }

  boolean has(String name) {
    return live.containsKey(name);
  }

  List<String> names() {
    return List.copyOf(live.keySet());
  }

  Optional<Object> value(String name) {
    return Optional.ofNullable(live.get(name)).map(variable -> read(variable.field, null));
  }

  Optional<LostVariable> lossOf(String name) {
    return Optional.ofNullable(lost.get(name));
  }

  /** Returns what went while this very cell ran and has not come back. */
  @SuppressWarnings("ReferenceEquality") // Two runs of one text are two cells.
  List<LostVariable> lostIn(CellText cell) {
    return lost.values().stream()
        .filter(loss -> loss.during() == cell && !Shell.isOurs(loss.name()))
        .toList();
  }

  /** Records a variable that has just got its value. */
  void add(VarSnippet declared, CellText cell) {
    Field field = execution.fieldOf(shell, declared);
    live.put(declared.name(), new Variable(declared.typeName(), field, cell.number()));
    lost.remove(declared.name());
  }

  /**
   * Gives a variable the value of a stand-in, which has been computed without fault. Returns
   * whether its type changed, for which it had to be declared again.
   */
  boolean assign(String name, VarSnippet standIn, CellText cell) {
    Field source = execution.fieldOf(shell, standIn);
    Variable earlier = live.get(name);
    if (earlier != null
        && earlier.typeName.equals(standIn.typeName())
        && earlier.field.getGenericType().equals(source.getGenericType())) {
      write(earlier.field, read(source, null));
      live.put(name, new Variable(earlier.typeName, earlier.field, cell.number()));
      clear(source);
      drop(standIn);
      return false;
    }
    // The stand-in stays declared, since only it can name a type such as an anonymous class.
    declare("var " + name + " = " + standIn.name() + ";");
    VarSnippet declared = snippet(name).orElseThrow();
    write(execution.fieldOf(shell, declared), read(source, null));
    add(declared, cell);
    clear(source);
    return true;
  }

  /** Takes away a variable whose first declaration failed. */
  void discard(VarSnippet declared, CellText cell) {
    drop(declared);
    if (!Shell.isOurs(declared.name())) {
      lost.put(declared.name(), new LostVariable(declared.name(), cell.number(), null));
    }
  }

  /** Takes a variable away and frees its value. */
  void release(String name, CellText during) {
    Variable variable = live.remove(name);
    if (variable != null) {
      clear(variable.field);
      lost.put(name, new LostVariable(name, variable.cell, during));
    }
  }

  /** Makes JShell agree with what is live, after a declaration has had it recompile others. */
  void repair(CellText during) {
    for (int before = -1; before != live.size(); ) {
      before = live.size();
      Map<String, VarSnippet> declared = new HashMap<>();
      shell.variables().forEach(variable -> declared.put(variable.name(), variable));
      lost.keySet().stream().filter(declared::containsKey).map(declared::get).forEach(this::drop);
      for (Map.Entry<String, Variable> entry : new ArrayList<>(live.entrySet())) {
        if (!keep(entry.getKey(), entry.getValue(), declared.get(entry.getKey()))) {
          release(entry.getKey(), during);
        }
      }
    }
  }

  private boolean keep(String name, Variable variable, @Nullable VarSnippet declared) {
    Object value = read(variable.field, null);
    Optional<VarSnippet> current = Optional.ofNullable(declared).filter(this::isDefined);
    if (current.isEmpty()) {
      // What computed the value no longer compiles, but the value is as good as before.
      declare(variable.typeName + " " + name + ";");
      current = snippet(name).filter(this::isDefined);
    }
    if (current.isEmpty()) {
      return false;
    }
    Field field = execution.fieldOf(shell, current.get());
    if (value != null && !field.getGenericType().equals(variable.field.getGenericType())) {
      return false;
    }
    write(field, value);
    live.put(name, new Variable(variable.typeName, field, variable.cell));
    return true;
  }

  private Optional<VarSnippet> snippet(String name) {
    return shell.variables().filter(variable -> variable.name().equals(name)).findAny();
  }

  private boolean isDefined(VarSnippet variable) {
    return shell.status(variable).isDefined();
  }

  private void declare(String source) {
    execution.expectSnippet(type -> false);
    shell.eval(source);
  }

  private void drop(VarSnippet variable) {
    execution.expectSnippet(type -> false);
    shell.drop(variable);
  }

  private static void clear(Field field) {
    if (!field.getType().isPrimitive()) {
      write(field, null);
    }
  }

  static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static void write(Field field, @Nullable Object value) {
    try {
      field.set(null, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private record Variable(String typeName, Field field, int cell) {}
}
