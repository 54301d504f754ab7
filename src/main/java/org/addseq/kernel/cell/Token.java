package org.addseq.kernel.cell;

import java.util.Arrays;
import javax.lang.model.SourceVersion;

/** A word, number, quoted text or symbol of a cell, with its offsets. */
public record Token(TokenKind kind, String text, int start, int end) {
  enum TokenKind {
    WORD,
    NUMBER,
    QUOTED,
    SYMBOL,
    /** Stands for whatever lies before the first token or after the last. */
    EDGE
  }

  public boolean is(String... texts) {
    return Arrays.asList(texts).contains(text);
  }

  public boolean isWord() {
    return kind == TokenKind.WORD;
  }

  public boolean isName() {
    return isWord() && !SourceVersion.isKeyword(text);
  }

  public boolean isNumber() {
    return kind == TokenKind.NUMBER;
  }

  public boolean isQuoted() {
    return kind == TokenKind.QUOTED;
  }

  public boolean isEdge() {
    return kind == TokenKind.EDGE;
  }

  public boolean isPrimitive() {
    return is("int", "long", "double", "float", "boolean", "char", "short", "byte", "void");
  }

  /** Tells whether this token is a value on its own. */
  public boolean isValue() {
    return isName() || isNumber() || isQuoted() || is("true", "false", "null");
  }

  public boolean endsValue() {
    return isValue() || is(")", "]");
  }

  public boolean opens() {
    return is("(", "[", "{");
  }

  public boolean closes() {
    return is(")", "]", "}");
  }
}
