package org.addseq.kernel.cell;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * A cell as javac's trees. A cell is not a Java file, so its parts are wrapped as the members of a
 * class, and positions are mapped back to the cell.
 */
public final class CellSyntax {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  private final String cell;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final NavigableMap<Long, Long> shifts;

  private CellSyntax(
      String cell,
      CompilationUnitTree unit,
      SourcePositions positions,
      NavigableMap<Long, Long> shifts) {
    this.cell = cell;
    this.unit = unit;
    this.positions = positions;
    this.shifts = shifts;
  }

  /** Returns the trees of a cell, unless it has a syntax error. */
  public static synchronized Optional<CellSyntax> parse(CellTokens tokens) {
    StringBuilder java = new StringBuilder("class Cell {");
    NavigableMap<Long, Long> shifts = new TreeMap<>();
    for (CellPart part : CellPart.split(tokens)) {
      String opening =
          switch (part.kind()) {
            case IMPORT, VARIABLE, STATEMENT -> "{";
            case EXPRESSION -> "{return ";
            case METHOD_OR_TYPE -> "";
          };
      String text = tokens.text(part.first(), part.last());
      java.append(opening);
      shifts.put((long) java.length(), (long) java.length() - tokens.get(part.first()).start());
      java.append(text.matches("import[\\w\\s.]+\\.\\s*[\\w*]+\\s*;?") ? "" : text);
      java.append(opening.isEmpty() ? ";" : ";}");
    }
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    List<JavaFileObject> sources = List.of(source(java.append('}').toString()));
    JavacTask task =
        (JavacTask)
            COMPILER.getTask(
                Writer.nullWriter(), FILES, problems, List.of("-proc:none"), null, sources);
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      if (problems.getDiagnostics().stream().anyMatch(p -> p.getKind() == Diagnostic.Kind.ERROR)) {
        return Optional.empty();
      }
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      return Optional.of(new CellSyntax(tokens.source(), unit, positions, shifts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean isWellFormed(String text) {
    return parse(new CellTokens(text)).isPresent();
  }

  /** Returns the cell's declarations and statements. An expression appears as a return. */
  public List<Tree> parts() {
    List<Tree> parts = new ArrayList<>();
    for (Tree member : ((ClassTree) unit.getTypeDecls().get(0)).getMembers()) {
      parts.addAll(member instanceof BlockTree block ? block.getStatements() : List.of(member));
    }
    return parts;
  }

  public int start(Tree tree) {
    return inCell(positions.getStartPosition(unit, tree));
  }

  public int end(Tree tree) {
    return inCell(positions.getEndPosition(unit, tree));
  }

  public String text(Tree tree) {
    return text(start(tree), end(tree));
  }

  public String text(int start, int end) {
    return cell.substring(start, Math.max(start, end));
  }

  private int inCell(long position) {
    Map.Entry<Long, Long> shift = shifts.floorEntry(position);
    return shift == null ? 0 : (int) Math.min(cell.length(), position - shift.getValue());
  }

  private static JavaFileObject source(String java) {
    return new SimpleJavaFileObject(URI.create("string:///Cell.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return java;
      }
    };
  }
}
