package org.addseq.kernel.mistake;

import java.util.Optional;
import org.addseq.io.input.PolynomialText;
import org.addseq.io.input.TargetText;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;
import org.addseq.kernel.slip.ConstantSpelling;

/** Spells powers and other mathematics that Java lacks: as text where that is read, or in Java. */
record PowerRepairs(CellTokens tokens, NotebookNames names) {
  static final String NO_OPERATOR = "Java has no operator for powers.";

  private static final String BEYOND_JAVA =
      ".*(\\*\\*|\\^|\\.\\.|\\d[eE]\\+?\\d|[⁰¹²³⁴-⁹]|\\d{19}).*";

  /** Puts the arguments of a call in quotes, if the method then reads them as they are meant. */
  Optional<Repair> asText(int call) {
    int close = tokens.partner(call + 1);
    if (!tokens.isCall(call) || close < 0 || !tokens.get(call).is("sequence", "polynomial")) {
      return Optional.empty();
    }
    String text =
        tokens
            .text(call + 2, close - 1)
            .replaceAll("\\s+", " ")
            .replaceAll("(?:Math\\.)?pow\\((\\d+), ?(\\d+)\\)", "$1^$2");
    boolean isPolynomial = tokens.get(call).is("polynomial");
    // To the reader of targets n^2 is the target 2, which is not what a variable n means.
    boolean hasVariable =
        new CellTokens(text)
            .all().stream().anyMatch(t -> t.isName() && (!t.is("x") || names.hasVariable("x")));
    if (text.matches(".*[\"'“”„‘’`].*")
        || !(isPolynomial || (!hasVariable && text.matches(BEYOND_JAVA)))) {
      return Optional.empty();
    }
    try {
      Object unused = isPolynomial ? PolynomialText.read(text) : TargetText.read(text);
    } catch (IllegalArgumentException notReadable) {
      return Optional.empty();
    }
    String why = "Java cannot compute this as it stands";
    if (text.matches(".*\\d{19}.*")) {
      why = "This number is too large for Java";
    } else if (text.matches("\\d+[eE]\\d+")) {
      why = "Java takes this for a `double`";
    }
    String reason = "%s, but `%s` reads it in quotes.".formatted(why, tokens.get(call).text());
    return Repair.of(tokens, call + 2, close - 1, '"' + text + '"', reason);
  }

  /** Replaces the operator at an index, with its two operands, by a power that Java knows. */
  Optional<Repair> power(int i, String reason) {
    if (!tokens.get(i - 1).endsValue()) {
      return Optional.empty();
    }
    int first = tokens.operandStart(i - 1);
    int last = tokens.operandEnd(i + 1);
    return constant(i, reason)
        .or(() -> tokens.get(last + 1).is("**") ? power(last + 1, reason) : Optional.empty())
        .or(() -> Repair.of(tokens, first, last, spelled(first, i, last), reason));
  }

  /** Respells a whole run of literal arithmetic, since one large power changes all its types. */
  private Optional<Repair> constant(int i, String reason) {
    int first = i;
    int last = i;
    while (isConstant(first - 1)) {
      first--;
    }
    while (isConstant(last + 1)) {
      last++;
    }
    Optional<String> spelling = ConstantSpelling.of(tokens.text(first, last).replace("**", "^"));
    return spelling.isPresent() && standsApart(first, last)
        ? Repair.of(tokens, first, last, spelling.get(), reason)
        : Optional.empty();
  }

  /** Tells whether no neighbour could take an operand from what replaces these tokens. */
  private boolean standsApart(int first, int last) {
    return tokens.get(first - 1).text().matches("[(,={;<>]?|[<>=!]=|return")
        && tokens.get(last + 1).text().matches("[),;}<>]?|[<>=!]=")
        && !tokens.get(first).is("-", "+");
  }

  private boolean isConstant(int index) {
    int open = Math.min(index, tokens.partner(index));
    boolean groups = tokens.get(open).is("(") && !tokens.get(open - 1).isWord();
    return groups || tokens.get(index).text().matches("\\d+|[-+*/^]|\\*\\*");
  }

  private String spelled(int first, int operator, int last) {
    String base = tokens.text(first, operator - 1);
    String exponent = tokens.text(operator + 1, last);
    String types = names.typeOf("(" + base + ")") + " " + names.typeOf("(" + exponent + ")");
    String callee = tokens.callee(operator);
    boolean wantsInt =
        tokens.get(first - 3).is("int")
            || names.hasOwnMethod(callee)
            || (DslMembers.isDslMethod(callee) && !callee.equals("check"));
    String call = "Math.pow(" + base + ", " + exponent + ")";
    if (types.startsWith("BigInteger")) {
      return base + ".pow(" + exponent + ")";
    } else if (exponent.equals("2") && base.matches("\\w+")) {
      return (tokens.get(first - 1).is("/", "%") ? "(%s * %<s)" : "%s * %<s").formatted(base);
    } else if (types.matches(".*(double|float).*") || exponent.matches("\\(?-.*|.*/.*")) {
      return call;
    } else if (base.equals("2")) {
      boolean isAlone =
          tokens.get(first - 1).text().matches("[(,=]?")
              && tokens.get(last + 1).text().matches("[),;]?");
      return (isAlone ? "%s << %s" : "(%s << %s)").formatted(wantsInt ? "1" : "1L", exponent);
    }
    return (wantsInt ? "(int) " : callee.matches("sequence|check") ? "(long) " : "") + call;
  }
}
