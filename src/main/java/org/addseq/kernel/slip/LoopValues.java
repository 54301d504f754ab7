package org.addseq.kernel.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lists the values that the variable of a plain loop takes: the first few, and the last. */
record LoopValues(JavaArithmetic java) {
  /** Enough to pass the width of a long, one step at a time. */
  private static final int MOST = 70;

  /** Reads {@code for (int i = a; i < b; i++)} and its like. */
  List<Number> of(ForLoopTree loop, VariableTree counter) {
    if (!(loop.getCondition() instanceof BinaryTree test)
        || !test.getKind().name().startsWith("LESS_THAN")
        || !counter.getName().contentEquals(test.getLeftOperand().toString())
        || counter.getInitializer() == null
        || loop.getUpdate().size() != 1) {
      return List.of();
    }
    Tree update = loop.getUpdate().get(0).getExpression();
    Number step = update.getKind().name().endsWith("INCREMENT") ? (Number) 1 : null;
    if (update instanceof CompoundAssignmentTree sum
        && sum.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
      step = java.valueOf(sum.getExpression());
    }
    boolean isClosed = test.getKind() == Tree.Kind.LESS_THAN_EQUAL;
    return range(counter.getInitializer(), test.getRightOperand(), isClosed, step);
  }

  /** Reads an array, a list or a range that is written out. */
  List<Number> elementsOf(@Nullable Tree source) {
    if (source instanceof NewArrayTree array && array.getInitializers() != null) {
      return valuesOf(array.getInitializers());
    }
    if (!(source instanceof MethodInvocationTree call)) {
      return List.of();
    }
    List<? extends Tree> arguments = call.getArguments();
    boolean isClosed = MethodCalls.nameOf(call).equals("rangeClosed");
    return switch (MethodCalls.nameOf(call)) {
      case "of", "asList" -> valuesOf(arguments);
      case "boxed", "stream", "toList", "toArray" -> elementsOf(MethodCalls.receiverOf(call));
      case "range", "rangeClosed" ->
          arguments.size() == 2
              ? range(arguments.get(0), arguments.get(1), isClosed, 1)
              : List.of();
      default -> List.of();
    };
  }

  /** Returns the value of an expression in each round of the loops around it. */
  List<Number> takenBy(Tree expression) {
    List<Number> values = new ArrayList<>();
    int[] rounds = {1};
    Function<String, KnownVariable> counting =
        name -> {
          KnownVariable variable = java.variables().apply(name);
          rounds[0] = Math.max(rounds[0], variable.values().size());
          return variable;
        };
    for (int round = 0; round < rounds[0]; round++) {
      Number value = new JavaArithmetic(counting, round).valueOf(expression);
      if (value == null) {
        return List.of();
      }
      values.add(value);
    }
    return values;
  }

  private List<Number> valuesOf(List<? extends Tree> elements) {
    return elements.stream().limit(MOST).map(java::valueOf).filter(Objects::nonNull).toList();
  }

  private List<Number> range(Tree from, Tree to, boolean isClosed, @Nullable Number step) {
    if (!(java.valueOf(from) instanceof Integer first)
        || !(java.valueOf(to) instanceof Integer limit)
        || !(step instanceof Integer stride)
        || stride <= 0) {
      return List.of();
    }
    long lastStep = Math.floorDiv((long) limit - (isClosed ? 0 : 1) - first, (long) stride);
    return LongStream.rangeClosed(0, Math.min(lastStep, MOST))
        .<Number>mapToObj(k -> (int) (first + stride * (k == MOST ? lastStep : k)))
        .toList();
  }
}
