package org.addseq.kernel.mistake;

import static org.addseq.kernel.mistake.PythonRepairs.operand;

import java.math.BigDecimal;
import java.util.Optional;
import org.addseq.kernel.cell.DslMembers;

/** Spells a value in the type that its place wants, where that leaves its meaning as it is. */
final class TypeConversions {
  private TypeConversions() {}

  /** Takes the two types by their qualified names. */
  static Optional<String> convert(String value, String from, String to) {
    String given = DslMembers.simple(from);
    String wanted = DslMembers.simple(to);
    String word = value.replaceAll("^\"|\"$", "");
    boolean isWhole = given.matches("int|long");
    String java =
        switch (wanted) {
          case "int", "long" -> whole(value, word, given, wanted);
          case "double" ->
              word.matches("\\d+(\\.\\d+)?")
                  ? word
                  : given.equals("BigInteger") ? operand(value) + ".doubleValue()" : "";
          case "BigInteger" ->
              isWhole
                  ? "BigInteger.valueOf(" + value + ")"
                  : word.matches("\\d+") ? "new BigInteger(\"" + word + "\")" : "";
          case "Duration" ->
              isWhole
                  ? "Duration.ofSeconds(" + value + ")"
                  : value.matches("\\d*\\.\\d{1,3}")
                      ? "Duration.ofMillis(" + new BigDecimal(value).movePointRight(3) + ")"
                      : "";
          case "Path" -> given.equals("String") ? "Path.of(" + value + ")" : "";
          case "String" ->
              given.matches("int|long|double|char|BigInteger")
                  ? "String.valueOf(" + value + ")"
                  : "";
          case "Engine", "Language" ->
              DslMembers.constant(word).filter(constant -> constant.startsWith(wanted)).orElse("");
          case "boolean" ->
              value.matches("\\w+\\s*=[^=].*")
                  ? value.replaceFirst("=", "==")
                  : isWhole ? value + " != 0" : "";
          case "long[]" ->
              given.matches("(List|ArrayList)<.*")
                  ? operand(value) + ".stream().mapToLong(" + toLong(given) + ").toArray()"
                  : given.equals("int[]")
                      ? "Arrays.stream(" + value + ").asLongStream().toArray()"
                      : "";
          default -> byOneCall(value, from, to);
        };
    return Optional.of(java).filter(text -> !text.isEmpty());
  }

  private static String toLong(String list) {
    return list.contains("BigInteger") ? "BigInteger::longValueExact" : "Number::longValue";
  }

  private static String whole(String value, String word, String given, String wanted) {
    if (word.matches("\\d[\\d.]*([eE]\\d{1,2})?") && !word.matches(".*\\..*\\..*")) {
      BigDecimal number = new BigDecimal(word);
      int bits = number.toBigInteger().bitLength();
      boolean fits = bits < (wanted.equals("int") ? Integer.SIZE : Long.SIZE);
      return number.stripTrailingZeros().scale() <= 0 && fits
          ? number.toBigInteger() + (bits < Integer.SIZE ? "" : "L")
          : "";
    }
    return switch (given) {
      case "long" -> "Math.toIntExact(" + value + ")";
      case "BigInteger" -> operand(value) + "." + wanted + "ValueExact()";
      case "double" -> (wanted.equals("int") ? "(int) " : "") + "Math.round(" + value + ")";
      default -> "";
    };
  }

  private static String byOneCall(String value, String from, String to) {
    return DslMembers.classNamed(from).stream()
        .flatMap(DslMembers::leadsFrom)
        .filter(lead -> lead.getReturnType().getName().equals(to))
        .map(lead -> operand(value) + "." + lead.getName() + "()")
        .findFirst()
        .orElse("");
  }
}
