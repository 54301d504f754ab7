package org.addseq.kernel.mistake;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.Token;

/** Turns the notation of paper, word processors and Python's literals into Java's. */
record NotationRepairs(CellTokens tokens, NotebookNames names) {
  private static final Map<String, String> SIGNS =
      Map.of(
          "−", "-", "–", "-", "—", "-", "×", "*", "·", "*", "÷", "/", "≤", "<=", "≥", ">=", "≠",
          "!=");

  Optional<Repair> at(int i) {
    Token token = tokens.get(i);
    if (token.isQuoted()) {
      return quotes(i);
    } else if (token.isNumber()) {
      return number(i);
    } else if (token.text().startsWith("#")) {
      return Repair.of(
          tokens, i, i, "//" + token.text().substring(1), "A comment starts with `//`.");
    } else if (token.is("**")) {
      return new PowerRepairs(tokens, names).power(i, PowerRepairs.NO_OPERATOR);
    } else if (token.is("[", "{")
        || (token.is("(") && tokens.arguments(i).size() > 1 && isTuple(i))) {
      return list(i);
    }
    return foreignSign(i);
  }

  private Optional<Repair> quotes(int i) {
    String text = tokens.get(i).text();
    if (tokens.get(i - 1).is("f") && tokens.touchesPrevious(i) && text.startsWith("\"")) {
      String joined = text.replaceAll("\\{(\\w+)}", "\" + $1 + \"");
      joined = joined.replaceAll("\\{([^{}:]+)}", "\" + ($1) + \"").replace(" + \"\"", "");
      return Repair.of(tokens, i - 1, i, joined, "Java joins text and values with `+`.");
    }
    if (text.matches("(?s)\"\"\".*|\".*\"|'(.|\\\\.|\\\\u+\\p{XDigit}{4}|\\\\\\d+)'")) {
      return Optional.empty();
    }
    if (text.startsWith("\"")) {
      // The brackets that end the line were meant to come after the quote.
      String tail = text.replaceFirst("^.*?((\\)(\\.\\w+\\([^()]*\\))*)*[;\\s]*)$", "$1");
      String inside = text.substring(0, text.length() - tail.length()).replaceFirst("[”']$", "");
      return Repair.of(tokens, i, i, inside + '"' + tail, "This quote is never closed.");
    }
    String inside = text.substring(1, text.length() - 1).replace("\"", "\\\"");
    String which = text.startsWith("'") ? "double" : "straight double";
    return Repair.of(tokens, i, i, '"' + inside + '"', "Text goes in " + which + " quotes.");
  }

  private Optional<Repair> number(int i) {
    String text = tokens.get(i).text();
    String digits = text.replaceAll("_|[lL]$", "");
    if (!digits.matches("\\d{1,5000}|0[xX]\\p{XDigit}{9,5000}")) {
      return Optional.empty();
    }
    if (digits.matches("0\\d*[89]\\d*")) {
      String reason = "Java reads a number with a leading 0 in base 8.";
      return Repair.of(tokens, i, i, text.replaceFirst("^0+", ""), reason);
    }
    boolean isHex = !digits.matches("\\d+");
    BigInteger value = isHex ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
    boolean isLong = text.matches(".*[lL]");
    // The least int and long are spelled with a number that is one too large.
    int bits = (tokens.get(i - 1).is("-") ? value.negate() : value).bitLength();
    if (bits < (isLong ? Long.SIZE + (isHex ? 1 : 0) : Integer.SIZE)) {
      return Optional.empty();
    }
    boolean fitsLong = bits < Long.SIZE;
    String big = "new BigInteger(\"" + value + "\")";
    String java = fitsLong ? text + "L" : big;
    String reason =
        fitsLong
            ? "A number above 2147483647 needs an `L` at its end"
                + (tokens.callee(i).equals("sequence") ? ", or the targets need quotes." : ".")
            : "A number this large needs a `BigInteger`.";
    if (tokens.get(i - 1).is("=") && tokens.get(i - 3).is("int", "long")) {
      String declaration = (fitsLong ? "long " : "BigInteger ") + tokens.get(i - 2).text();
      return Repair.of(tokens, i - 3, i, declaration + " = " + java, reason);
    }
    return Repair.of(tokens, i, i, java, reason);
  }

  private boolean isTuple(int open) {
    return tokens.get(open - 1).is("(") && tokens.get(tokens.partner(open) + 1).is(")");
  }

  private Optional<Repair> list(int open) {
    Token before = tokens.get(open - 1);
    int close = tokens.partner(open);
    boolean isSquare = tokens.get(open).is("[");
    boolean isArgument = before.is("(") && !tokens.callee(open).isEmpty();
    boolean startsValue =
        before.is("(", ",", "=", ":", "[", ";", "in", "return") || before.isEdge();
    if (close < 0 || !(isSquare ? startsValue : isArgument) || tokens.get(open - 3).is("@")) {
      return Optional.empty();
    }
    List<String> elements = tokens.arguments(open);
    String items = String.join(", ", elements);
    Matcher loop = PythonRepairs.COMPREHENSION.matcher(tokens.text(open + 1, close - 1));
    if (loop.matches()) {
      return Repair.of(
          tokens, open, close, PythonRepairs.stream(loop), "Java builds a list from a stream.");
    } else if (isArgument
        && tokens.callee(open).matches("sequence|check")
        && tokens.get(close + 1).is(")")) {
      return Repair.of(tokens, open, close, items, "The numbers need no brackets of their own.");
    } else if (before.is("=") && tokens.get(open - 3).is("]")) {
      return Repair.of(tokens, open, close, "{" + items + "}", "An array goes in braces.");
    }
    String java = elements.isEmpty() ? "new ArrayList<Integer>()" : "List.of(" + items + ")";
    return Repair.of(tokens, open, close, java, "Java has no brackets for a list.");
  }

  private Optional<Repair> foreignSign(int i) {
    String text = tokens.get(i).text();
    if (tokens.get(i).isWord() || text.matches("\\p{ASCII}+")) {
      return Optional.empty();
    }
    String plain = SIGNS.getOrDefault(text, Normalizer.normalize(text, Normalizer.Form.NFKC));
    if (plain.matches("\\d+")) {
      return Repair.of(tokens, i, i, "**" + plain, PowerRepairs.NO_OPERATOR);
    }
    String what = plain.isBlank() ? "this special space" : "the sign `" + text + "`";
    return plain.matches("\\p{ASCII}+")
        ? Repair.of(tokens, i, i, plain, "Java does not know " + what + ".")
        : Optional.empty();
  }
}
