package org.addseq.kernel.mistake;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;
import org.addseq.kernel.cell.NearNames;

/** Advises on a name that javac cannot find: a slip of the pen, or a cell that has not run. */
final class UnknownNameAdviser {
  private static final Pattern SYMBOL =
      Pattern.compile(
          "symbol:\\s+(?:static )?(\\w+) (?:<.*?>)?([^\\s(]+)|package (\\w+)\\S* does not");

  private final CellTokens tokens;
  private final NotebookNames names;
  private final String message;
  private final String kind;
  private final String name;
  private final int at;

  private UnknownNameAdviser(
      CellTokens tokens, NotebookNames names, String message, String kind, int at) {
    this.tokens = tokens;
    this.names = names;
    this.message = message;
    this.kind = kind;
    this.at = at;
    name = tokens.get(at).text();
  }

  /** Finds the name that an error is about, which is the last of its kind in the error's span. */
  static Optional<UnknownNameAdviser> in(
      CellTokens tokens, NotebookNames names, CompileError error) {
    Matcher symbol = SYMBOL.matcher(error.message());
    if (!symbol.find()
        || (symbol.group(3) != null
            && tokens.get(tokens.indexAt(error.start()) - 1).is("import"))) {
      return Optional.empty();
    }
    String name = symbol.group(3) == null ? symbol.group(2) : symbol.group(3);
    String kind = symbol.group(3) == null ? symbol.group(1) : "variable";
    int found = -1;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(name) && (found < 0 || tokens.get(i).end() <= error.end())) {
        found = i;
      }
    }
    return found < 0
        ? Optional.empty()
        : Optional.of(new UnknownNameAdviser(tokens, names, error.message(), kind, found));
  }

  String name() {
    return name;
  }

  boolean isMember() {
    return tokens.get(at - 1).is(".", "::");
  }

  Advice saying(String reason) {
    return Advice.about(tokens.get(at), reason);
  }

  Advice advice() {
    return isMember() ? new UnknownMemberAdviser(tokens, names, at).advice(message) : onItsOwn();
  }

  private Advice onItsOwn() {
    boolean isCall = tokens.isCall(at) && !tokens.get(at - 1).is("new");
    boolean isType =
        kind.equals("class") || (tokens.get(at + 1).is(".") && name.matches("[A-Z].*"));
    if (!isCall && !isType && names.hasMethod(name)) {
      return saying(
          "`%s` is a method: put its arguments in brackets after it, as in `%<s(…)`."
              .formatted(name));
    } else if (isCall && names.hasVariable(name) && tokens.arguments(at + 1).size() == 1) {
      return saying(
          "`%s` is a variable, not a method. A product needs its `*`: `%<s * (…)`."
              .formatted(name));
    }
    Stream<String> candidates =
        isCall
            ? names.methods()
            : kind.equals("class")
                ? names.types()
                : Stream.concat(names.variables(), ownerOfNextMember().stream());
    return methodAsFunction()
        .or(
            () ->
                isCall
                    ? Optional.empty()
                    : DslMembers.constant(name)
                        .map(c -> replacing(c, "This constant needs its type in front.")))
        .or(
            () ->
                isCall && names.types().anyMatch(name::equals)
                    ? Optional.of(replacing("new " + name, "A new object needs `new`."))
                    : Optional.empty())
        .or(() -> isType ? missingImport() : Optional.empty())
        .or(
            () ->
                NearNames.nearest(name, candidates)
                    .map(
                        near ->
                            replacing(
                                near,
                                "`%s` is not defined; the nearest name is `%s`."
                                    .formatted(name, near))))
        .orElseGet(
            () ->
                saying(
                    "`%s` is not defined. If an earlier cell defines it, run the cells above; otherwise %s."
                        .formatted(
                            name,
                            isCall || isType
                                ? "check its spelling"
                                : "declare it, as in `var " + name + " = 15;`")));
  }

  /** Takes system.out for System.out, but problem.solve() not for Problem.solve(). */
  private Optional<String> ownerOfNextMember() {
    String member = tokens.get(at + 2).text();
    return tokens.get(at + 1).is(".")
        ? NearNames.nearest(name, names.types())
            .filter(type -> names.membersOf(type).anyMatch(m -> m.replace("(", "").equals(member)))
        : Optional.empty();
  }

  private Optional<Advice> missingImport() {
    return names
        .importable(name)
        .filter(type -> type.matches("(java|tech|org\\.jfree)\\..*"))
        .sorted()
        .findFirst()
        .map(
            type ->
                saying(
                    "`%s` is not imported: put `import %s;` at the top of the cell."
                        .formatted(name, type)));
  }

  /** Reads solve(p) as p.solve(). */
  private Optional<Advice> methodAsFunction() {
    List<String> arguments = tokens.isCall(at) ? tokens.arguments(at + 1) : List.of();
    if (arguments.isEmpty() || !DslMembers.isDslMethod(name)) {
      return Optional.empty();
    }
    String type = DslMembers.simple(names.typeOf(arguments.get(0)));
    boolean isTargets =
        type.matches(arguments.size() == 1 ? "int|long|String|BigInteger|List<.*" : "int|long")
            && DslMembers.methodsOf(Problem.class)
                .noneMatch(m -> m.getName().equals(name) && m.getReturnType() == Problem.class);
    if (!isTargets && !type.matches("Problem|Solution")) {
      return Optional.empty();
    }
    String receiver =
        isTargets ? "sequence(" + String.join(", ", arguments) + ")" : arguments.get(0);
    Class<?> owner = type.equals("Solution") ? Solution.class : Problem.class;
    String lead =
        DslMembers.method(owner, name).isPresent()
            ? ""
            : owner == Problem.class ? ".solve()" : ".problem()";
    String rest = isTargets ? "" : String.join(", ", arguments.subList(1, arguments.size()));
    return Repair.of(
            tokens,
            at,
            tokens.partner(at + 1),
            receiver + lead + "." + name + "(" + rest + ")",
            "`" + name + "` comes after a dot.")
        .map(Advice::of);
  }

  private Advice replacing(String text, String reason) {
    return Advice.replacing(tokens.get(at), text, reason);
  }
}
