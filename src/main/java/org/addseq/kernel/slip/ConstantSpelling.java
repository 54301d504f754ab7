package org.addseq.kernel.slip;

import com.sun.source.tree.ReturnTree;
import java.util.Optional;
import org.addseq.kernel.cell.CellSyntax;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.slip.FormulaWriter.Notation;

/** Spells arithmetic on literals, with ^ for a power, in the narrowest type that holds it. */
public final class ConstantSpelling {
  private ConstantSpelling() {}

  /** Returns the Java for such a text, if its value is a whole number. */
  public static Optional<String> of(String text) {
    CellSyntax syntax = CellSyntax.parse(new CellTokens(text)).orElse(null);
    if (syntax == null || !(syntax.parts().get(0) instanceof ReturnTree expression)) {
      return Optional.empty();
    }
    JavaArithmetic java = new JavaArithmetic(name -> KnownVariable.UNKNOWN, 0);
    Formula formula = new FormulaReader(syntax, java).read(expression.getExpression());
    if (!formula.hasOnlyLiterals() || formula.value(true).filter(Formula::isInteger).isEmpty()) {
      return Optional.empty();
    }
    FormulaWriter writer = new FormulaWriter(" ");
    int bits = FormulaWriter.bitsOf(formula);
    return Optional.of(
        bits >= Long.SIZE
            ? writer.asBigInteger(formula)
            : writer.write(formula, bits < Integer.SIZE ? Notation.INT : Notation.LONG));
  }
}
