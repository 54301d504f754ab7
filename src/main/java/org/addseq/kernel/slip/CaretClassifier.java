package org.addseq.kernel.slip;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.addseq.kernel.cell.CellSyntax;

/** Tells a ^ that is meant as a power from an exclusive or, by the company that it keeps. */
record CaretClassifier(CellSyntax syntax, Function<String, KnownVariable> variables) {
  private static final Pattern BIT_NAME =
      Pattern.compile("(?i)mask|flag|hash|seed|xor|crc|parity|gray|checksum|\\bsign|^bits?$");
  private static final Pattern BIT_LITERAL = Pattern.compile("\\b0[xXbB]");
  private static final Pattern BIT_OPERATOR = Pattern.compile("[&|~<>=]");

  static boolean isBitName(CharSequence text) {
    return BIT_NAME.matcher(text).find();
  }

  static boolean hasBitLiteral(String text) {
    return BIT_LITERAL.matcher(text).find();
  }

  /** Tells whether this would be a power if it were part of a question. */
  boolean mayBePower(BinaryTree caret) {
    String base = base(caret);
    String exponent = exponent(caret);
    String whole = syntax.text(caret);
    if (base.matches("(2|10)[lL]?") && isTight(caret)) {
      return !hasBitLiteral(exponent);
    }
    if (base.matches("[01][lL]?|true|false") || exponent.matches("-.*|true|false")) {
      return false;
    }
    if (!isDecimal(base)) {
      boolean isChain = caret.getLeftOperand().getKind() == Tree.Kind.XOR;
      if (exponent.matches("[01][lL]?") || (isChain && !isDecimal(exponent))) {
        return false;
      }
    }
    return !hasBitLiteral(whole)
        && !BIT_OPERATOR.matcher(whole).find()
        && !isBitName(whole)
        && !isBitName(base)
        && !variables.apply(base).holdsBits()
        && !variables.apply(exponent).holdsBits();
  }

  /** Tells whether nobody would write this for an exclusive or. */
  boolean isSurelyPower(BinaryTree caret) {
    String base = base(caret);
    String exponent = exponent(caret);
    return base.matches("(2|10)[lL]?")
        || (isTight(caret) && (isDecimal(base) || exponent.equals("2")));
  }

  private boolean isTight(BinaryTree caret) {
    return syntax.start(caret.getRightOperand()) - syntax.end(caret.getLeftOperand()) == 1;
  }

  private static boolean isDecimal(String text) {
    return text.matches("\\d[\\d_]*[lL]?");
  }

  /** Returns the operand just before the ^, which in Java binds last. */
  private String base(BinaryTree caret) {
    return outermost(caret.getLeftOperand(), BinaryTree::getRightOperand);
  }

  private String exponent(BinaryTree caret) {
    return outermost(caret.getRightOperand(), BinaryTree::getLeftOperand);
  }

  private String outermost(Tree tree, Function<BinaryTree, Tree> side) {
    return tree instanceof BinaryTree pair ? outermost(side.apply(pair), side) : syntax.text(tree);
  }
}
