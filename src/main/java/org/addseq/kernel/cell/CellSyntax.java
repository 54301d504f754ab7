package org.addseq.kernel.cell;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.addseq.help.ParsedJava;

/**
 * A cell as javac's trees. A cell is not a Java file, so its parts are wrapped as the members of a
 * class, and positions are mapped back to the cell.
 *
 * @param shifts how far each part has moved, by where it starts in the class
 */
public record CellSyntax(String cell, ParsedJava parsed, NavigableMap<Integer, Integer> shifts) {

  /** Returns the trees of a cell, unless it has a syntax error. */
  public static Optional<CellSyntax> parse(CellTokens tokens) {
    StringBuilder java = new StringBuilder("class Cell {");
    NavigableMap<Integer, Integer> shifts = new TreeMap<>();
    for (CellPart part : CellPart.split(tokens)) {
      String opening =
          switch (part.kind()) {
            case IMPORT, VARIABLE, STATEMENT -> "{";
            case EXPRESSION -> "{return ";
            case METHOD_OR_TYPE -> "";
          };
      String text = tokens.text(part.first(), part.last());
      java.append(opening);
      shifts.put(java.length(), java.length() - tokens.get(part.first()).start());
      java.append(text.matches("import[\\w\\s.]+\\.\\s*[\\w*]+\\s*;?") ? "" : text);
      java.append(opening.isEmpty() ? ";" : ";}");
    }
    ParsedJava parsed = ParsedJava.of(java + "}");
    return Optional.of(new CellSyntax(tokens.source(), parsed, shifts))
        .filter(syntax -> parsed.isWellFormed());
  }

  public static boolean isWellFormed(String text) {
    return parse(new CellTokens(text)).isPresent();
  }

  /** Returns the cell's declarations and statements. An expression appears as a return. */
  public List<Tree> parts() {
    List<Tree> parts = new ArrayList<>();
    for (Tree member : parsed.type().getMembers()) {
      parts.addAll(member instanceof BlockTree block ? block.getStatements() : List.of(member));
    }
    return parts;
  }

  public int start(Tree tree) {
    return inCell(parsed.start(tree));
  }

  public int end(Tree tree) {
    return inCell(parsed.end(tree));
  }

  public String text(Tree tree) {
    return cell.substring(start(tree), Math.max(start(tree), end(tree)));
  }

  private int inCell(int position) {
    Map.Entry<Integer, Integer> shift = shifts.floorEntry(position);
    return shift == null ? 0 : Math.min(cell.length(), position - shift.getValue());
  }
}
