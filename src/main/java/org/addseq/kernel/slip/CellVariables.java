package org.addseq.kernel.slip;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables in sight at one point of a cell, from the innermost block to earlier cells. */
final class CellVariables implements Function<String, KnownVariable> {
  private final Function<String, KnownVariable> earlier;
  private final Map<String, KnownVariable> notebook = new HashMap<>();
  private final Deque<Map<String, KnownVariable>> blocks = new ArrayDeque<>();

  CellVariables(Function<String, KnownVariable> earlier) {
    this.earlier = earlier;
    blocks.push(notebook);
  }

  @Override
  public KnownVariable apply(String name) {
    return homeOf(name).computeIfAbsent(name, earlier);
  }

  /** Returns the variables that outlive the cell, of those that it mentions. */
  Map<String, KnownVariable> lasting() {
    return notebook;
  }

  void declare(String name, KnownVariable variable) {
    blocks.element().put(name, variable);
  }

  void assign(String name, KnownVariable variable) {
    homeOf(name).put(name, variable);
  }

  /** Reads a block whose declarations end with it. */
  <T> T inBlock(Supplier<T> reading) {
    blocks.push(new HashMap<>());
    T result = reading.get();
    blocks.pop();
    return result;
  }

  /** Forgets the value of all that a tree changes, which may run many times or never. */
  void forgetChangesIn(Tree tree) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        if (changedBy(part) instanceof IdentifierTree name) {
          assign(name.toString(), apply(name.toString()).withUnknownValue());
        }
        return super.scan(part, null);
      }
    }.scan(tree, null);
  }

  private static @Nullable Tree changedBy(@Nullable Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return assignment.getVariable();
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable();
    }
    return tree instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")
        ? step.getExpression()
        : null;
  }

  private Map<String, KnownVariable> homeOf(String name) {
    return blocks.stream().filter(block -> block.containsKey(name)).findFirst().orElse(notebook);
  }
}
