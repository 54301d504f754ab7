package org.addseq.kernel.slip;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.slip.Slip.Matters;
import org.jspecify.annotations.Nullable;

/**
 * Follows slips through a cell. Scanning a tree returns those that its value comes from; they pass
 * into variables and methods, and are reported once they get to where they matter.
 */
final class SlipTracer extends TreeScanner<List<Slip>, Tree> {
  /** Longer arithmetic is not typed by hand, and would be slow to judge. */
  private static final int LONGEST_EXPRESSION = 400;

  private final CellSyntax syntax;
  private final CellVariables variables;
  private final QuestionMethods questions;
  private final FormulaReader reader;
  private final LoopValues loops;
  private final Set<Slip> reported = new LinkedHashSet<>();
  private boolean amongBits;

  SlipTracer(CellSyntax syntax, CellVariables variables, QuestionMethods questions) {
    this.syntax = syntax;
    this.variables = variables;
    this.questions = questions;
    reader = new FormulaReader(syntax, new JavaArithmetic(variables, 0));
    loops = new LoopValues(reader.java());
  }

  Set<Slip> trace() {
    syntax.parts().forEach(part -> scan(part, part));
    return reported;
  }

  @Override
  public List<Slip> scan(@Nullable Tree tree, Tree parent) {
    if (tree == null) {
      return List.of();
    }
    boolean wasAmongBits = amongBits;
    amongBits |= handlesBits(tree);
    List<Slip> slips;
    if (tree instanceof LiteralTree || !reader.operandsOf(tree).isEmpty()) {
      slips = reduce(scanOperands(tree, parent), judge(tree, parent));
    } else if (MethodCalls.nameOf(tree).matches("(int|long)Value")) {
      slips = reduce(tree.accept(this, tree), judge(tree, parent));
    } else if (tree.getKind().name().matches(".*_LOOP|IF|SWITCH|TRY|LAMBDA_.*|METHOD|CLASS")) {
      variables.forgetChangesIn(tree);
      slips = variables.inBlock(() -> tree.accept(this, tree));
      variables.forgetChangesIn(tree);
    } else if (tree instanceof BlockTree) {
      slips = variables.inBlock(() -> tree.accept(this, tree));
    } else {
      slips = tree.accept(this, tree);
    }
    amongBits = wasAmongBits;
    if (tree instanceof MethodTree method) {
      variables.declare(method.getName() + "()", unknown("var", reduce(slips, null)));
    } else if (tree.getKind().name().endsWith("CREMENT")) {
      variables.forgetChangesIn(tree);
    }
    boolean endsHere = tree instanceof BinaryTree && reader.operandsOf(tree).isEmpty();
    return endsHere || tree instanceof ExpressionStatementTree ? List.of() : reduce(slips, null);
  }

  @Override
  public List<Slip> reduce(@Nullable List<Slip> some, @Nullable List<Slip> others) {
    return Stream.concat(Stream.ofNullable(some), Stream.ofNullable(others))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public List<Slip> visitIdentifier(IdentifierTree name, Tree self) {
    return slipsOf(name.toString(), name);
  }

  @Override
  public List<Slip> visitArrayAccess(ArrayAccessTree access, Tree self) {
    scan(access.getIndex(), self);
    return scan(access.getExpression(), self);
  }

  @Override
  public List<Slip> visitVariable(VariableTree variable, Tree self) {
    variables.declare(
        variable.getName().toString(), valued(typeOf(variable), variable.getInitializer(), self));
    return List.of();
  }

  @Override
  public List<Slip> visitAssignment(AssignmentTree assignment, Tree self) {
    if (assignment.getVariable() instanceof IdentifierTree name) {
      String type = variables.apply(name.toString()).type();
      variables.assign(name.toString(), valued(type, assignment.getExpression(), self));
    } else {
      addTo(assignment.getVariable(), scan(assignment.getExpression(), self));
    }
    return List.of();
  }

  @Override
  public List<Slip> visitCompoundAssignment(CompoundAssignmentTree assignment, Tree self) {
    addTo(assignment.getVariable(), scan(assignment.getExpression(), self));
    return List.of();
  }

  @Override
  public List<Slip> visitMethod(MethodTree method, Tree self) {
    questions.declare(method.getName().toString(), syntax.text(method));
    return super.visitMethod(method, self);
  }

  @Override
  public List<Slip> visitForLoop(ForLoopTree loop, Tree self) {
    scan(loop.getInitializer(), self);
    variables.forgetChangesIn(loop);
    if (loop.getInitializer().size() == 1
        && loop.getInitializer().get(0) instanceof VariableTree counter) {
      declare(counter, loops.of(loop, counter), List.of());
    }
    scan(loop.getCondition(), self);
    variables.forgetChangesIn(loop.getStatement());
    return scan(loop.getStatement(), self);
  }

  @Override
  public List<Slip> visitEnhancedForLoop(EnhancedForLoopTree loop, Tree self) {
    Tree source = loop.getExpression();
    declare(loop.getVariable(), loops.elementsOf(source), scan(source, self));
    return scan(loop.getStatement(), self);
  }

  @Override
  public List<Slip> visitMethodInvocation(MethodInvocationTree call, Tree self) {
    String name = MethodCalls.nameOf(call);
    Tree receiver = MethodCalls.receiverOf(call);
    List<Slip> inReceiver = receiver == null ? slipsOf(name + "()", call) : scan(receiver, self);
    List<Slip> inArguments = List.of();
    for (Tree argument : call.getArguments()) {
      List<Slip> slips = scanArgument(argument, call, inReceiver);
      // The product that is handed to evaluate may be any operation, exclusive or included.
      if (!(argument instanceof LambdaExpressionTree && questions.isAskedBy(name))) {
        inArguments = reduce(inArguments, slips);
      }
    }
    List<Slip> wrongWholes =
        inArguments.stream().filter(slip -> slip.matters() != Matters.AS_A_WEIGHT).toList();
    if (questions.isAskedBy(name)) {
      reported.addAll(questions.takesFractions(name) ? inArguments : wrongWholes);
      return List.of();
    } else if (receiver != null && name.matches("add|addAll|put|append")) {
      addTo(receiver, inArguments);
    }
    boolean keepsFractions = name.matches("of|asList|valueOf|min|max|abs|sqrt");
    return name.matches("size|nextInt|nextLong|hashCode")
        ? List.of()
        : reduce(inReceiver, keepsFractions ? inArguments : wrongWholes);
  }

  /** The one parameter of a lambda takes the elements of the stream or list before the dot. */
  private List<Slip> scanArgument(Tree argument, Tree call, List<Slip> inReceiver) {
    if (!(argument instanceof LambdaExpressionTree lambda) || lambda.getParameters().size() != 1) {
      return scan(argument, call);
    }
    variables.forgetChangesIn(lambda);
    return variables.inBlock(
        () -> {
          List<Number> elements = loops.elementsOf(MethodCalls.receiverOf(call));
          declare(lambda.getParameters().get(0), elements, inReceiver);
          return scan(lambda.getBody(), lambda);
        });
  }

  private List<Slip> scanOperands(Tree tree, Tree parent) {
    List<? extends Tree> operands = reader.operandsOf(tree);
    if (operands.isEmpty()) {
      return tree instanceof LiteralTree ? List.of() : scan(tree, parent);
    }
    return operands.stream().flatMap(operand -> scanOperands(operand, tree).stream()).toList();
  }

  private List<Slip> judge(Tree tree, Tree parent) {
    if (syntax.end(tree) - syntax.start(tree) > LONGEST_EXPRESSION
        || (tree instanceof LiteralTree && !syntax.text(tree).matches("-?0.+|'\\d'"))) {
      return List.of();
    }
    List<Slip> slips =
        new SlipJudge(syntax, variables, tree, parent, amongBits).slip().stream().toList();
    slips.stream().filter(slip -> slip.matters() == Matters.ANYWHERE).forEach(reported::add);
    return slips;
  }

  private boolean handlesBits(Tree tree) {
    if (tree instanceof VariableTree variable) {
      return CaretClassifier.isBitName(variable.getName());
    } else if (tree instanceof MethodTree method) {
      return CaretClassifier.isBitName(method.getName());
    } else if (tree instanceof AssignmentTree assignment) {
      return CaretClassifier.isBitName(assignment.getVariable().toString());
    }
    return tree.getKind().name().matches("(AND|OR|XOR|.*RIGHT_SHIFT)(_ASSIGNMENT)?|BITWISE_.*")
        && reader.operandsOf(tree).isEmpty();
  }

  private List<Slip> slipsOf(String name, Tree use) {
    return variables.apply(name).slips().stream()
        .map(s -> s.start() < 0 ? s.enteringAs(name, syntax.start(use), syntax.end(use)) : s)
        .toList();
  }

  private KnownVariable valued(String type, @Nullable Tree value, Tree parent) {
    if (value == null) {
      return unknown(type, List.of());
    }
    List<Slip> slips = scan(value, parent);
    List<Number> values = loops.takenBy(value);
    String actual =
        type.equals("var") && values.isEmpty() && reader.java().isWhole(value) ? "long" : type;
    return KnownVariable.of(
        actual, values, CaretClassifier.hasBitLiteral(syntax.text(value)), slips);
  }

  private void declare(VariableTree variable, List<Number> values, List<Slip> slips) {
    variables.declare(
        variable.getName().toString(), KnownVariable.of(typeOf(variable), values, false, slips));
  }

  private void addTo(Tree target, List<Slip> slips) {
    if (target instanceof ArrayAccessTree element) {
      addTo(element.getExpression(), slips);
    } else if (target instanceof IdentifierTree name) {
      KnownVariable old = variables.apply(name.toString());
      variables.assign(name.toString(), unknown(old.type(), reduce(old.slips(), slips)));
    }
  }

  private static KnownVariable unknown(String type, List<Slip> slips) {
    return new KnownVariable(type, List.of(), false, slips);
  }

  private static String typeOf(VariableTree variable) {
    return variable.getType() == null ? "var" : variable.getType().toString();
  }
}
