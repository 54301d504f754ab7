package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;
import org.addseq.kernel.cell.Token;

/** Supplies or removes commas, semicolons and brackets, in text that javac cannot parse. */
record PunctuationRepairs(CellTokens tokens) {
  /** Looks at a token and at the gap after it. */
  Optional<Repair> at(int i) {
    return stray(i).or(() -> unclosed(i)).or(() -> gap(i)).or(() -> semicolon(i));
  }

  private Optional<Repair> stray(int i) {
    Token token = tokens.get(i);
    Token next = tokens.get(i + 1);
    if (token.closes() && tokens.partner(i) < 0) {
      int open = tokens.encloser(i);
      if (open < 0 || (tokens.partner(open) >= 0 && !token.is("}"))) {
        return Repair.of(tokens, i, i, "", "This `" + token.text() + "` closes nothing.");
      } else if (!token.is("}") && !tokens.get(open).is("{")) {
        String closer = tokens.get(open).closer();
        return Repair.of(tokens, i, i, closer, "This bracket does not match the one it closes.");
      }
    } else if (token.is(",") && (next.is(",", ")") || tokens.get(i - 1).is("("))) {
      return Repair.of(tokens, i, i, "", "This comma separates nothing.");
    } else if (token.is(".") && (next.isEdge() || next.is(";", ")"))) {
      return Repair.of(tokens, i, i, "", "A name must follow this dot, or the dot must go.");
    } else if (token.is(";") && next.is(".")) {
      return Repair.of(tokens, i, i, "", "This semicolon ends the statement before the dot.");
    } else if (token.is(";")
        && !tokens.callee(i).isEmpty()
        && tokens.partner(tokens.encloser(i)) > 0) {
      return Repair.of(tokens, i, i, ",", "Commas separate arguments.");
    }
    return Optional.empty();
  }

  /** Closes a bracket at the first place where its content cannot go on. */
  private Optional<Repair> unclosed(int i) {
    int open = tokens.get(i).opens() ? i : tokens.encloser(i);
    Token token = tokens.get(i);
    Token next = tokens.get(i + 1);
    if (open < 0
        || tokens.partner(open) >= 0
        || !(token.endsValue() || token.opens() || token.is(";", "}", "++"))) {
      return Optional.empty();
    }
    boolean isBrace = tokens.get(open).is("{");
    boolean isLoop = tokens.get(open - 1).is("for", "try");
    boolean callsDsl = next.is(".") && DslMembers.isDslMethod(tokens.get(i + 2).text());
    boolean endsContent =
        (next.is("{", "}") && !token.opens())
            || (!isLoop && next.is(";"))
            || (callsDsl && (token.isNumber() || token.isQuoted()))
            || (token.endsValue() && tokens.startsLine(i + 1) && next.isName());
    if (!next.isEdge() && (isBrace || !endsContent)) {
      return Optional.empty();
    }
    String closer = tokens.get(open).closer();
    String opened = tokens.text(tokens.isCall(open - 1) ? open - 1 : open, open);
    String gap = isBrace && token.is(";", "}") ? tokens.startsLine(open + 1) ? "\n" : " " : "";
    String reason = "`" + opened + "` is never closed: a `" + closer + "` is missing.";
    return Repair.at(token.end(), token.end(), gap + closer, reason);
  }

  /** Reads two values with nothing between them. */
  private Optional<Repair> gap(int i) {
    Token token = tokens.get(i);
    Token next = tokens.get(i + 1);
    boolean touches = tokens.touchesPrevious(i + 1);
    boolean isSum = token.is(")") && isBareBracket(tokens.partner(i));
    if ((token.isNumber() || isSum) && touches && (next.isName() || next.is("("))) {
      String product = token.text() + " * " + tokens.text(i + 1, tokens.operandEnd(i + 1));
      String reason =
          "A product needs its `*`" + (token.isNumber() ? " (`" + product + "`)." : ".");
      return Repair.of(tokens, i, i + 1, token.text() + " * " + next.text(), reason);
    }
    boolean endsCall = token.is(")") && tokens.isCall(tokens.partner(i) - 1);
    boolean isLiteral = token.isNumber() || token.isQuoted();
    boolean areValues =
        next.isValue() && (isLiteral || endsCall || (token.isName() && !next.isName()));
    boolean inList =
        !tokens.callee(i).isEmpty()
            || (tokens.get(tokens.encloser(i)).is("{")
                && tokens.get(tokens.encloser(i) - 1).is("]", "="));
    boolean areNames =
        token.isName() && next.isName() && tokens.callee(i).matches("sequence|check|minimizeCost");
    if (endsCall
        && tokens.isCall(i + 1)
        && DslMembers.isDslMethod(next.text())
        && !next.is("check")) {
      return Repair.of(
          tokens, i, i + 1, ")." + next.text(), "A dot is missing before `" + next.text() + "`.");
    } else if (inList && (areValues || areNames)) {
      boolean joins = token.isQuoted() != next.isQuoted() && tokens.callee(i).startsWith("print");
      String sign = joins ? " +" : ",";
      String between = tokens.source().substring(token.end(), next.start());
      String pair = "`" + tokens.text(tokens.operandStart(i), i) + "` and `" + next.text() + "`";
      String reason = (joins ? "A `+`" : "A comma") + " is missing between " + pair + ".";
      return Repair.of(tokens, i, i + 1, token.text() + sign + between + next.text(), reason);
    } else if (token.isName()
        && !token.is("yield")
        && tokens.startsLine(i)
        && !tokens.startsLine(i + 1)
        && (areValues || token.is("print", "display"))
        && next.isValue()) {
      int last = i + 1;
      while (!tokens.startsLine(last + 1) && !tokens.get(last + 1).is(";")) {
        last++;
      }
      String call = token.text() + "(" + tokens.text(i + 1, last) + ")";
      return Repair.of(tokens, i, last, call, "Arguments go in brackets.");
    }
    return Optional.empty();
  }

  /** Tells whether a bracket only groups arithmetic, unlike that of a call, a cast or an if. */
  private boolean isBareBracket(int open) {
    return open >= 0
        && !tokens.get(open - 1).isWord()
        && tokens.text(open, tokens.partner(open)).matches(".*[-+*/].*");
  }

  private Optional<Repair> semicolon(int i) {
    Token token = tokens.get(i);
    Token next = tokens.get(i + 1);
    int open = tokens.encloser(i);
    boolean inBlock =
        tokens.get(open).is("{")
            && !tokens.get(open - 1).is("]", "=", ",")
            && !tokens.get(open - 2).is("enum");
    boolean endsArray = token.is("}") && tokens.get(tokens.partner(i) - 1).is("]", "=", "->");
    boolean endsStatement =
        token.endsValue()
            || endsArray
            || token.is("++", "--", "break", "continue")
            || (token.is("*") && tokens.get(i - 1).is("."));
    boolean isHead =
        tokens.get(tokens.operandStart(i) - 1).is("if", "for", "while", "switch", "catch", "@");
    boolean nextStarts =
        next.is("}")
            || (tokens.startsLine(i + 1)
                && (next.isValue() || next.isWord())
                && !next.is("throws", "extends", "implements", "instanceof"))
            || (!token.isName() && !token.is("]") && (next.is("var") || next.isPrimitive()));
    return (open < 0 || inBlock) && endsStatement && !isHead && nextStarts
        ? Repair.at(
            token.end(), token.end(), ";", "A semicolon is missing at the end of this statement.")
        : Optional.empty();
  }
}
