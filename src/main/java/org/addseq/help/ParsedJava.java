package org.addseq.help;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A source file as javac's parser reads it, with no names or types resolved. */
public record ParsedJava(CompilationUnitTree unit, DocTrees trees, boolean isWellFormed) {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

  /** Parses one text at a time, since all share a file manager. */
  public static synchronized ParsedJava of(String java) {
    var file =
        new SimpleJavaFileObject(URI.create("string:///Text.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return java;
          }
        };
    var found = new DiagnosticCollector<JavaFileObject>();
    List<String> options = List.of("-proc:none");
    var task =
        (JavacTask) JAVAC.getTask(Writer.nullWriter(), FILES, found, options, null, List.of(file));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      boolean isWellFormed =
          found.getDiagnostics().stream().noneMatch(one -> one.getKind() == Diagnostic.Kind.ERROR);
      return new ParsedJava(unit, DocTrees.instance(task), isWellFormed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the first type that the file declares. */
  public ClassTree type() {
    return (ClassTree) unit.getTypeDecls().get(0);
  }

  public int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  public int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }
}
