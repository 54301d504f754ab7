package org.addseq.kernel.shell;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a declaration such as {@code int a = 1, b = 2;}.
 *
 * @param statement a declaration of this variable alone, in which the others are blanked out
 * @param nameAt where the name stands in that
 * @param readsItself whether the initial value needs the variable, as in {@code var a = a + 1}
 */
record Declarator(String name, Statement statement, int nameAt, boolean readsItself) {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  private static final String BEFORE = "class Cell { void run() { ";
  private static final Pattern FIELD_MODIFIER =
      Pattern.compile("\\b(?:public|protected|private|static|transient|volatile)(?=\\s)");

  /** Returns the variables that a statement declares: none, unless it is a sound declaration. */
  static List<Declarator> of(Statement statement) {
    String source = statement.source();
    String local = FIELD_MODIFIER.matcher(source).replaceAll(word -> blank(word.group()));
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            JAVAC.getTask(
                Writer.nullWriter(),
                FILES,
                errors,
                List.of("-proc:none"),
                null,
                List.of(file(local)));
    CompilationUnitTree unit = parse(task);
    if (!errors.getDiagnostics().isEmpty()) {
      return List.of();
    }
    MethodTree run = (MethodTree) ((ClassTree) unit.getTypeDecls().get(0)).getMembers().get(0);
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    List<Declarator> declarators = new ArrayList<>();
    for (Tree tree : run.getBody().getStatements()) {
      if (!(tree instanceof VariableTree variable) || variable.getName().isEmpty()) {
        return List.of();
      }
      String name = variable.getName().toString();
      Tree value = variable.getInitializer();
      int end = (int) positions.getEndPosition(unit, variable) - BEFORE.length();
      int headEnd =
          value == null ? end : (int) positions.getStartPosition(unit, value) - BEFORE.length();
      int nameAt = lastPlaceOf(name, source.substring(0, headEnd));
      if (nameAt < 0) {
        return List.of();
      }
      int typeEnd = declarators.isEmpty() ? nameAt : declarators.get(0).nameAt;
      String alone =
          source.substring(0, typeEnd)
              + blank(source.substring(typeEnd, nameAt))
              + source.substring(nameAt, end).replaceFirst("[,;]?\\z", ";");
      declarators.add(
          new Declarator(
              name,
              new Statement(statement.cell(), alone, statement.start()),
              nameAt,
              value != null && reads(value, name)));
    }
    return declarators;
  }

  /** Returns the same declaration for a variable of another name. */
  Statement renamed(String other) {
    String source = statement.source();
    return new Statement(
        statement.cell(),
        source.substring(0, nameAt) + other + source.substring(nameAt + name.length()),
        statement.start(),
        nameAt,
        other.length() - name.length());
  }

  private static int lastPlaceOf(String name, String text) {
    return Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\\p{javaJavaIdentifierPart}+")
        .matcher(text)
        .results()
        .filter(token -> token.group().equals(name))
        .mapToInt(MatchResult::start)
        .max()
        .orElse(-1);
  }

  /** Lambdas and classes read later, by when the variable has its value. */
  private static boolean reads(Tree value, String name) {
    List<Tree> uses = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(name)) {
          uses.add(tree);
        }
        if (tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof IdentifierTree) {
          return scan(call.getArguments(), null);
        }
        boolean later = tree instanceof LambdaExpressionTree || tree instanceof ClassTree;
        return later ? null : super.scan(tree, null);
      }
    }.scan(value, null);
    return !uses.isEmpty();
  }

  private static String blank(String text) {
    StringBuilder blanks = new StringBuilder();
    text.chars().forEach(c -> blanks.append(c == '\n' ? '\n' : ' '));
    return blanks.toString();
  }

  private static CompilationUnitTree parse(JavacTask task) {
    try {
      return task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaFileObject file(String statement) {
    return new SimpleJavaFileObject(URI.create("cell:///Cell.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return BEFORE + statement + "\n} }";
      }
    };
  }
}
