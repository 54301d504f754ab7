package org.addseq.kernel.mistake;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.addseq.Problem;
import org.addseq.help.NearNames;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;

/** Advises on a name after a dot that the value before the dot does not have. */
record UnknownMemberAdviser(CellTokens tokens, NotebookNames names, String name, int at) {
  private static final Pattern OWNER =
      Pattern.compile("location: (?:class|interface|variable \\S+ of type) (\\S+)");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "length", "size", "len", "size", "size", "length", "append", "add", "push", "add", "run",
          "solve", "show", "solve", "plot", "chart");

  Optional<Repair> advice(String message) {
    Matcher location = OWNER.matcher(message);
    String ownerName = location.find() ? location.group(1) : "";
    String shown = ownerName.isEmpty() ? receiver() : DslMembers.simple(ownerName);
    String lack = "`" + shown + "` has no `" + name + "`";
    if (ownerName.endsWith("[]") && name.matches("length|size|len")) {
      int last = tokens.isCall(at) ? tokens.partner(at + 1) : at;
      return Repair.of(tokens, at, last, "length", "An array has a `length`, without brackets.");
    }
    Optional<Class<?>> owner = DslMembers.classNamed(ownerName);
    List<String> members =
        owner.map(DslMembers::memberNames).orElseGet(() -> names.membersOf(receiver())).toList();
    List<String> bare = members.stream().map(member -> member.replace("(", "")).toList();
    if (members.contains(name + "(") && !tokens.isCall(at)) {
      return called(name, owner, "`" + name + "` is a method, and needs its brackets.");
    }
    Optional<String> near = NearNames.nearest(name, bare.stream());
    Optional<String> akin =
        Optional.ofNullable(SYNONYMS.get(name))
            .filter(bare::contains)
            .or(() -> NearNames.extending(name, bare.stream()));
    String whatItHas =
        owner.filter(DslMembers::isDsl).isEmpty()
            ? ". Press Tab after the dot to see what it has."
            : bare.stream()
                .filter(m -> !m.matches("toString|values?(Of)?"))
                .collect(joining(", ", ". It has ", "."));
    return owner
        .flatMap(type -> oneCallAway(type, true))
        .or(() -> near.flatMap(found -> corrected(found, members, owner, lack)))
        .or(() -> owner.flatMap(type -> oneCallAway(type, false)))
        .or(() -> akin.flatMap(found -> corrected(found, members, owner, lack)))
        .or(() -> Repair.byHand(tokens, at, at, lack + whatItHas));
  }

  /** Finds the member on what the receiver leads to, as length is on what solve returns. */
  private Optional<Repair> oneCallAway(Class<?> owner, boolean exactly) {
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
        String moved = member + tokens.text(at + 1, close) + ".solve()";
        return Repair.of(tokens, at - 4, close, moved, belongs + ": it goes before `.solve()`.");
      }
      String call = lead.getName() + "()." + member + (tokens.isCall(at) ? "" : "()");
      return Repair.of(tokens, at, at, call, belongs + ": call `." + lead.getName() + "()` first.");
    }
    return Optional.empty();
  }

  private Optional<Repair> corrected(
      String member, List<String> members, Optional<Class<?>> owner, String lack) {
    String reason = lack + "; the nearest name is `" + member + "`.";
    boolean lacksBrackets =
        members.contains(member + "(") && !tokens.isCall(at) && tokens.get(at - 1).is(".");
    return lacksBrackets
        ? called(member, owner, reason)
        : Repair.of(tokens, at, at, member, reason);
  }

  private Optional<Repair> called(String method, Optional<Class<?>> owner, String reason) {
    if (tokens.get(at + 1).is("=") && tokens.operandEnd(at + 2) + 2 >= tokens.size()) {
      int last = tokens.operandEnd(at + 2);
      return Repair.of(tokens, at, last, method + "(" + tokens.text(at + 2, last) + ")", reason);
    }
    Optional<Method> simplest = owner.flatMap(type -> DslMembers.method(type, method));
    String usage = WrongTypeAdviser.usageOf(method).orElse(" Its arguments go between them.");
    return simplest.isPresent() && simplest.get().getParameterCount() > 0
        ? Repair.byHand(tokens, at, at, reason + usage)
        : Repair.of(tokens, at, at, method + "()", reason);
  }

  private String receiver() {
    return tokens.text(tokens.operandStart(at - 2), at - 2);
  }
}
