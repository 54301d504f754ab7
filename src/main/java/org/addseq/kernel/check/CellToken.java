package org.addseq.kernel.check;

import java.util.Arrays;
import javax.lang.model.SourceVersion;

/** A word, number, quoted text or symbol of a cell, with its offsets. */
record CellToken(TokenKind kind, String text, int start, int end) {
  enum TokenKind {
    WORD,
    NUMBER,
    QUOTED,
    SYMBOL,
    /** Stands for whatever lies before the first token or after the last. */
    EDGE
  }

  boolean is(String... texts) {
    return Arrays.asList(texts).contains(text);
  }

  boolean isName() {
    return kind == TokenKind.WORD && !SourceVersion.isKeyword(text);
  }

  boolean isNumber() {
    return kind == TokenKind.NUMBER;
  }

  boolean isQuoted() {
    return kind == TokenKind.QUOTED;
  }

  boolean isEdge() {
    return kind == TokenKind.EDGE;
  }

  boolean isPrimitive() {
    return is("int", "long", "double", "float", "boolean", "char", "short", "byte", "void");
  }

  /** Tells whether this token is a value on its own. */
  boolean isValue() {
    return isName() || isNumber() || isQuoted() || is("true", "false", "null");
  }

  boolean endsValue() {
    return isValue() || is(")", "]");
  }

  boolean opens() {
    return is("(", "[", "{");
  }

  boolean closes() {
    return is(")", "]", "}");
  }
}
