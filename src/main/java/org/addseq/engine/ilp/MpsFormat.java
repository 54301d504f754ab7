package org.addseq.engine.ilp;

import java.math.BigDecimal;
import java.util.List;
import org.addseq.core.Numbers;

/** Writes the paper's model in the free MPS format, which lists the matrix by columns. */
public final class MpsFormat {
  private MpsFormat() {}

  public static String of(PaperModel model) {
    List<String> names = model.names();
    BigDecimal[] costs = model.costs();
    StringBuilder[] columns = new StringBuilder[names.size()];
    for (int variable = 0; variable < columns.length; variable++) {
      columns[variable] = new StringBuilder();
      // A cost of 0 is written too: it declares a variable that is in no row.
      card(columns[variable], names.get(variable), "cost", Numbers.plain(costs[variable]));
    }
    // Without the word FREE, CBC guesses line by line whether fields have fixed positions.
    StringBuilder text = new StringBuilder("NAME addseq FREE\nROWS\n N cost\n");
    StringBuilder limits = new StringBuilder("RHS\n");
    model.forEachConstraint(
        constraint -> {
          LinearConstraint row = constraint.row();
          String name = constraint.name();
          card(text, letter(row.sense), name);
          for (int t = 0; t < row.columns.length; t++) {
            card(columns[row.columns[t]], names.get(row.columns[t]), name, row.factors[t]);
          }
          if (row.limit != 0) {
            card(limits, "rhs", name, row.limit);
          }
        });
    text.append("COLUMNS\n begin 'MARKER' 'INTORG'\n");
    for (int variable = 0; variable < columns.length; variable++) {
      text.append(columns[variable]);
      columns[variable] = new StringBuilder(0);
      if (variable == model.binaries() - 1) {
        text.append(" end 'MARKER' 'INTEND'\n");
      }
    }
    text.append(limits).append("BOUNDS\n");
    VariableBox box = model.box();
    for (int variable = 0; variable < columns.length; variable++) {
      card(
          text,
          box.isFree(variable) ? "UP" : "FX",
          "bound",
          names.get(variable),
          box.upper[variable]);
    }
    return text.append("ENDATA\n").toString();
  }

  private static String letter(LinearConstraint.Sense sense) {
    return switch (sense) {
      case AT_MOST -> "L";
      case EQUAL -> "E";
      case AT_LEAST -> "G";
    };
  }

  private static void card(StringBuilder text, Object... fields) {
    for (Object field : fields) {
      text.append(' ').append(field);
    }
    text.append('\n');
  }
}
