package org.addseq.kernel.slip;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import org.addseq.AddSeq;
import org.addseq.Polynomial;
import org.addseq.Problem;
import org.addseq.Tradeoff;
import org.addseq.kernel.cell.DslMembers;

/** Knows the methods whose arguments are part of a question: ours, and those built on them. */
final class QuestionMethods {
  private static final Set<String> OF_WEIGHTS = taking(double.class);
  private static final Set<String> OF_COUNTS =
      taking(int.class, long.class, long[].class, Duration.class);
  private static final Pattern CALL = Pattern.compile("\\b(\\w+)\\s*\\(");

  private final Map<String, String> notebookMethods = new HashMap<>();

  QuestionMethods(JShell shell) {
    shell.methods().forEach(method -> declare(method.name(), method.source()));
  }

  void declare(String method, String source) {
    notebookMethods.put(method, source);
  }

  boolean isAskedBy(String method) {
    return isAskedBy(method, new HashSet<>());
  }

  boolean takesFractions(String method) {
    String source = notebookMethods.get(method);
    return source == null
        ? OF_WEIGHTS.contains(method)
        : source.matches("(?s)[^(]*\\([^)]*\\bdouble\\b.*") && isAskedBy(method);
  }

  private boolean isAskedBy(String method, Set<String> seen) {
    String source = notebookMethods.get(method);
    if (source == null) {
      return OF_WEIGHTS.contains(method) || OF_COUNTS.contains(method);
    }
    return seen.add(method)
        && CALL.matcher(source).results().anyMatch(call -> isAskedBy(call.group(1), seen));
  }

  private static Set<String> taking(Class<?>... types) {
    return Stream.of(AddSeq.class, Problem.class, Tradeoff.class, Polynomial.class)
        .flatMap(owner -> Stream.of(owner.getMethods()))
        .filter(method -> DslMembers.isDsl(method.getDeclaringClass()))
        .filter(
            method -> !Collections.disjoint(List.of(method.getParameterTypes()), List.of(types)))
        .map(Method::getName)
        .collect(toUnmodifiableSet());
  }
}
