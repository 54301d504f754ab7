package org.addseq.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * One of the pieces that JShell would run in turn, from its first token to its last.
 *
 * @param first the first token after any modifiers and annotations
 */
public record CellPart(PartKind kind, int first, int last) {
  private static final Set<String> MODIFIERS =
      Arrays.stream(Modifier.values()).map(Modifier::toString).collect(Collectors.toSet());

  public enum PartKind {
    IMPORT,
    METHOD_OR_TYPE,
    VARIABLE,
    STATEMENT,
    EXPRESSION
  }

  public static List<CellPart> split(CellTokens tokens) {
    List<CellPart> parts = new ArrayList<>();
    int first = afterModifiers(tokens, 0);
    while (first < tokens.size()) {
      PartKind kind = kindAt(tokens, first);
      int last = first;
      while (last < tokens.size() - 1 && !endsAt(tokens, kind, first, last)) {
        last++;
      }
      parts.add(new CellPart(kind, first, last));
      first = afterModifiers(tokens, last + 1);
    }
    return parts;
  }

  private static boolean endsAt(CellTokens tokens, PartKind kind, int first, int index) {
    boolean hasBody = kind == PartKind.METHOD_OR_TYPE || kind == PartKind.STATEMENT;
    Token token = tokens.get(index);
    Token next = tokens.get(index + 1);
    return tokens.encloser(index) < 0
        && (token.is(";") || (hasBody && token.is("}")))
        && !next.is("else", "catch", "finally")
        && !(next.is("while") && tokens.get(first).is("do"));
  }

  private static int afterModifiers(CellTokens tokens, int index) {
    Token token = tokens.get(index);
    if (token.is("@") && tokens.get(index + 1).isName()) {
      return afterModifiers(tokens, tokens.operandEnd(index + 1) + 1);
    }
    if (tokens.text(index, index + 2).equals("non-sealed")) {
      return afterModifiers(tokens, index + 3);
    }
    // A synchronized statement, or a variable named sealed, has no declaration after the word.
    Token next = tokens.get(index + 1);
    boolean isModifier = MODIFIERS.contains(token.text()) && (next.isWord() || next.is("@", "<"));
    return isModifier ? afterModifiers(tokens, index + 1) : index;
  }

  private static PartKind kindAt(CellTokens tokens, int first) {
    Token token = tokens.get(first);
    if (token.is("import")) {
      return PartKind.IMPORT;
    }
    if (token.is("class", "interface", "enum", "@", "<")
        || (token.is("record") && tokens.get(first + 1).isName())) {
      return PartKind.METHOD_OR_TYPE;
    }
    if (token.text().matches("[{;]|if|for|while|do|try|switch|throw|assert|synchronized|return")
        || (token.isName() && tokens.get(first + 1).is(":"))) {
      return PartKind.STATEMENT;
    }
    int name = afterType(tokens, first);
    if (name == first || !tokens.get(name).isName()) {
      return PartKind.EXPRESSION;
    }
    return tokens.isCall(name) ? PartKind.METHOD_OR_TYPE : PartKind.VARIABLE;
  }

  /** Returns the index after a type such as {@code java.util.List<int[]>[]}, if one starts here. */
  private static int afterType(CellTokens tokens, int first) {
    if (!tokens.get(first).isName() && !tokens.get(first).isPrimitive()) {
      return first;
    }
    int next = first + 1;
    while (tokens.get(next).is(".") && tokens.get(next + 1).isName()) {
      next += 2;
    }
    for (int depth = 0; depth > 0 || tokens.get(next).is("<"); next++) {
      Token token = tokens.get(next);
      if (!token.isName() && !token.text().matches("[<>,.?\\[\\]]|[a-z]+")) {
        return first;
      }
      depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
    }
    while (tokens.get(next).is("[") && tokens.get(next + 1).is("]")) {
      next += 2;
    }
    return next;
  }
}
