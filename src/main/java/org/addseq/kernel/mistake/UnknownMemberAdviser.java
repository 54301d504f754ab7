package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;
import org.addseq.kernel.cell.NearNames;

/** Advises on a name after a dot that the value before the dot does not have. */
final class UnknownMemberAdviser {
  private static final Pattern OWNER =
      Pattern.compile("location: (?:class|interface|variable \\S+ of type) (\\S+)");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "length", "size", "len", "size", "size", "length", "append", "add", "push", "add", "run",
          "solve", "show", "solve", "plot", "chart");

  private final CellTokens tokens;
  private final NotebookNames names;
  private final int at;
  private final String name;

  UnknownMemberAdviser(CellTokens tokens, NotebookNames names, int at) {
    this.tokens = tokens;
    this.names = names;
    this.at = at;
    name = tokens.get(at).text();
  }

  Advice advice(String message) {
    Matcher location = OWNER.matcher(message);
    String ownerName = location.find() ? location.group(1) : "";
    String lack =
        "`%s` has no `%s`"
            .formatted(ownerName.isEmpty() ? receiver() : DslMembers.simple(ownerName), name);
    if (ownerName.endsWith("[]") && name.matches("length|size|len")) {
      int last = tokens.isCall(at) ? tokens.partner(at + 1) : at;
      return Advice.of(
          Repair.of(tokens, at, last, "length", "An array has a `length`, without brackets.")
              .orElseThrow());
    }
    Optional<Class<?>> owner = DslMembers.classNamed(ownerName);
    List<String> members =
        owner
            .map(
                type ->
                    Stream.concat(
                        DslMembers.methodNames(type).map(m -> m + "("),
                        DslMembers.fieldNames(type)))
            .orElseGet(() -> names.membersOf(receiver()))
            .toList();
    List<String> bare = members.stream().map(member -> member.replace("(", "")).toList();
    if (members.contains(name + "(") && !tokens.isCall(at)) {
      return called(name, owner, "`" + name + "` is a method, and needs its brackets.");
    }
    Optional<String> near = NearNames.nearest(name, bare.stream());
    Optional<String> akin =
        Optional.ofNullable(SYNONYMS.get(name))
            .filter(bare::contains)
            .or(() -> NearNames.extending(name, bare.stream()));
    return owner
        .flatMap(type -> oneCallAway(type, true))
        .or(() -> near.map(found -> corrected(found, members, owner, lack)))
        .or(() -> owner.flatMap(type -> oneCallAway(type, false)))
        .or(() -> akin.map(found -> corrected(found, members, owner, lack)))
        .orElseGet(
            () ->
                Advice.about(
                    tokens.get(at),
                    lack
                        + (owner.filter(DslMembers::isDsl).isEmpty()
                            ? ". Press Tab after the dot to see what it has."
                            : bare.stream()
                                .filter(m -> !m.matches("toString|values?(Of)?"))
                                .collect(joining(", ", ". It has ", ".")))));
  }

  /** Finds the member on what the receiver leads to, as length is on what solve returns. */
  private Optional<Advice> oneCallAway(Class<?> owner, boolean exactly) {
    for (Method lead : DslMembers.leadsFrom(owner).toList()) {
      Class<?> next = lead.getReturnType();
      Optional<Method> found =
          exactly
              ? DslMembers.method(next, name)
              : NearNames.nearest(name, DslMembers.methodNames(next))
                  .flatMap(near -> DslMembers.method(next, near));
      boolean hasArguments = tokens.isCall(at) && !tokens.arguments(at + 1).isEmpty();
      if (found.isEmpty()
          || (hasArguments && !DslMembers.takesArguments(next, found.get().getName()))) {
        continue;
      }
      String member = found.get().getName();
      String belongs =
          "`%s` belongs to a `%s`, and this is a `%s`"
              .formatted(member, next.getSimpleName(), owner.getSimpleName());
      if (found.get().getReturnType() == Problem.class
          && tokens.text(at - 4, at - 1).equals("solve().")
          && tokens.partner(at + 1) > 0) {
        int close = tokens.partner(at + 1);
        String option = member + tokens.text(at + 1, close);
        return Repair.of(
                tokens,
                at - 4,
                close,
                option + ".solve()",
                belongs + ": it goes before `.solve()`.")
            .map(Advice::of);
      }
      String call = lead.getName() + "()." + member + (tokens.isCall(at) ? "" : "()");
      return Optional.of(
          Advice.replacing(
              tokens.get(at), call, belongs + ": call `." + lead.getName() + "()` first."));
    }
    return Optional.empty();
  }

  private Advice corrected(
      String member, List<String> members, Optional<Class<?>> owner, String lack) {
    String reason = lack + "; the nearest name is `" + member + "`.";
    boolean lacksBrackets =
        members.contains(member + "(") && !tokens.isCall(at) && tokens.get(at - 1).is(".");
    return lacksBrackets
        ? called(member, owner, reason)
        : Advice.replacing(tokens.get(at), member, reason);
  }

  private Advice called(String method, Optional<Class<?>> owner, String reason) {
    if (tokens.get(at + 1).is("=") && tokens.operandEnd(at + 2) + 2 >= tokens.size()) {
      int last = tokens.operandEnd(at + 2);
      return Advice.of(
          Repair.of(tokens, at, last, method + "(" + tokens.text(at + 2, last) + ")", reason)
              .orElseThrow());
    }
    boolean takesArguments =
        owner
            .flatMap(type -> DslMembers.method(type, method))
            .filter(m -> m.getParameterCount() > 0)
            .isPresent();
    return takesArguments
        ? Advice.about(
            tokens.get(at),
            reason
                + " "
                + WrongTypeAdviser.usageOf(method).orElse("Its arguments go between them."))
        : Advice.replacing(tokens.get(at), method + "()", reason);
  }

  private String receiver() {
    return tokens.text(tokens.operandStart(at - 2), at - 2);
  }
}
