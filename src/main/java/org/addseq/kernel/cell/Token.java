package org.addseq.kernel.cell;

import java.util.Arrays;
import javax.lang.model.SourceVersion;

/** A word, number, quoted text or symbol of a cell, with its offsets. */
public record Token(String text, int start, int end) {
  public boolean is(String... texts) {
    return Arrays.asList(texts).contains(text);
  }

  /** Tells whether this stands for what lies before the first token or after the last. */
  public boolean isEdge() {
    return text.isEmpty();
  }

  public boolean isWord() {
    return !isEdge() && Character.isJavaIdentifierStart(text.codePointAt(0));
  }

  public boolean isName() {
    return isWord() && !SourceVersion.isKeyword(text);
  }

  public boolean isNumber() {
    return text.matches("\\.?\\d.*");
  }

  /** Of the quotation marks, only Java's double one starts a text that nothing closes. */
  public boolean isQuoted() {
    return text.startsWith("\"") || (text.length() > 1 && "'“”„‘’`".indexOf(text.charAt(0)) >= 0);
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

  /** Returns the bracket that closes this one, or "" if this opens nothing. */
  public String closer() {
    return is("(") ? ")" : is("[") ? "]" : is("{") ? "}" : "";
  }
}
