package org.addseq.kernel.mistake;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.Problem;
import org.addseq.Solution;
import org.addseq.help.NearNames;
import org.addseq.kernel.cell.CellTokens;
import org.addseq.kernel.cell.DslMembers;

/**
 * Advises on a name that javac cannot find: a slip of the pen, or a cell that has not run.
 *
 * @param kind what javac looked for: a class, a method or a variable
 */
record UnknownNameAdviser(
    CellTokens tokens, NotebookNames names, String message, String kind, String name, int at) {
  private static final Pattern SYMBOL =
      Pattern.compile(
          "symbol:\\s+(?:static )?(\\w+) (?:<.*?>)?([^\\s(]+)|package (\\w+)\\S* does not");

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
        : Optional.of(new UnknownNameAdviser(tokens, names, error.message(), kind, name, found));
  }

  Optional<Repair> inAnotherCell(SavedNotebook notebook) {
    Optional<String> advice =
        isMember() ? Optional.empty() : notebook.adviceOn(name, tokens.source());
    return advice.flatMap(sentence -> Repair.byHand(tokens, at, at, sentence));
  }

  Optional<Repair> advice() {
    if (isMember()) {
      return new UnknownMemberAdviser(tokens, names, name, at).advice(message);
    }
    boolean isCall = tokens.isCall(at) && !tokens.get(at - 1).is("new");
    boolean isType =
        kind.equals("class") || (tokens.get(at + 1).is(".") && name.matches("[A-Z].*"));
    if (!isCall && !isType && names.hasMethod(name)) {
      return saying("`%s` is a method: put its arguments in brackets after it, as in `%<s(…)`.");
    } else if (isCall && names.hasVariable(name) && tokens.arguments(at + 1).size() == 1) {
      return saying("`%s` is a variable, not a method. A product needs its `*`: `%<s * (…)`.");
    }
    String undefined =
        "`%s` is not defined. If an earlier cell defines it, run the cells above; otherwise ";
    String remedy =
        isCall || isType ? "check its spelling." : "put a line such as `var %<s = 15;` before it.";
    return methodAsFunction()
        .or(() -> isCall ? missingNew() : bareConstant())
        .or(() -> isType ? missingImport() : Optional.empty())
        .or(() -> nearestOf(isCall ? names.methods() : typesOrVariables()))
        .or(() -> saying(undefined + remedy));
  }

  private boolean isMember() {
    return tokens.get(at - 1).is(".", "::");
  }

  private Optional<Repair> missingNew() {
    return names.types().anyMatch(name::equals)
        ? replacing("new " + name, "A new object needs `new`.")
        : Optional.empty();
  }

  private Optional<Repair> bareConstant() {
    return DslMembers.constant(name)
        .flatMap(constant -> replacing(constant, "This constant needs its type in front."));
  }

  private Optional<Repair> nearestOf(Stream<String> candidates) {
    String reason = "`%s` is not defined; the nearest name is `%s`.";
    return NearNames.nearest(name, candidates)
        .flatMap(near -> replacing(near, reason.formatted(name, near)));
  }

  private Stream<String> typesOrVariables() {
    return kind.equals("class")
        ? names.types()
        : Stream.concat(names.variables(), ownerOfNextMember().stream());
  }

  /** Takes system.out for System.out, but problem.solve() not for Problem.solve(). */
  private Optional<String> ownerOfNextMember() {
    String member = tokens.get(at + 2).text();
    return tokens.get(at + 1).is(".")
        ? NearNames.nearest(name, names.types())
            .filter(type -> names.membersOf(type).anyMatch(m -> m.replace("(", "").equals(member)))
        : Optional.empty();
  }

  private Optional<Repair> missingImport() {
    String form = "`%s` is not imported: put `import %s;` at the top of the cell.";
    return names
        .importable(name)
        .filter(type -> type.matches("(java|tech|org\\.jfree)\\..*"))
        .min(Comparator.naturalOrder())
        .flatMap(type -> Repair.byHand(tokens, at, at, form.formatted(name, type)));
  }

  /** Reads solve(p) as p.solve(). */
  private Optional<Repair> methodAsFunction() {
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
    String call = receiver + lead + "." + name + "(" + rest + ")";
    return Repair.of(tokens, at, tokens.partner(at + 1), call, "`" + name + "` comes after a dot.");
  }

  private Optional<Repair> replacing(String text, String reason) {
    return Repair.of(tokens, at, at, text, reason);
  }

  /** Takes a sentence with %s for the name. */
  private Optional<Repair> saying(String form) {
    return Repair.byHand(tokens, at, at, form.formatted(name));
  }
}
