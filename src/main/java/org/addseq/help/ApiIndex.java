package org.addseq.help;

import java.util.List;

/** Every documented type and member of the API. The sources are read when first needed. */
public final class ApiIndex {
  /** The build copies these types' sources into the jar. Their order is that of a help page. */
  private static final List<String> TYPES =
      List.of(
          "AddSeq",
          "Problem",
          "Solution",
          "Step",
          "Tradeoff",
          "Comparison",
          "Review",
          "Methods",
          "Bounds",
          "Polynomial",
          "PolynomialTradeoff",
          "Verilog",
          "Verification",
          "Explanation",
          "Model",
          "Diagram",
          "Explorer",
          "Game",
          "Animation",
          "Charts",
          "Engine",
          "Language",
          "Help");

  private ApiIndex() {}

  private static final class Parsed {
    static final List<ApiEntry> ENTRIES = ApiSources.read(TYPES);
  }

  /** Returns the entries, or none on a Java runtime that has no compiler to read them with. */
  public static List<ApiEntry> entries() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent() ? Parsed.ENTRIES : List.of();
  }

  /** Returns the overloads of a member, or a type if both names are the type's. */
  public static List<ApiEntry> find(String owner, String name) {
    if (!TYPES.contains(owner)) {
      return List.of();
    }
    return entries().stream()
        .filter(entry -> entry.owner().equals(owner) && entry.name().equals(name))
        .toList();
  }

  /** Returns every name that has a page, in alphabetical order. */
  public static List<String> names() {
    return entries().stream().map(ApiEntry::name).distinct().sorted().toList();
  }
}
