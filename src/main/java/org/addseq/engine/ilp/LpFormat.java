package org.addseq.engine.ilp;

import java.math.BigDecimal;
import java.util.List;
import org.addseq.core.Numbers;

/** Writes the paper's model in the CPLEX LP format. */
public final class LpFormat {
  /** Some readers take no more than 255 characters in a line. */
  private static final int WRAP_AFTER = 72;

  private final PaperModel model;
  private final List<String> names;
  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private LpFormat(PaperModel model) {
    this.model = model;
    names = model.names();
  }

  public static String of(PaperModel model) {
    return new LpFormat(model).write();
  }

  private String write() {
    text.append("\\ An addition sequence, after Abbas and Gustafsson");
    line("Minimize");
    writeObjective();
    line("Subject To");
    model.forEachConstraint(constraint -> writeRow(constraint.name(), constraint.row()));
    if (model.binaries() < names.size()) {
      line("Bounds");
      VariableBox box = model.box();
      for (int depth = model.binaries(); depth < names.size(); depth++) {
        line(" 0 <= " + names.get(depth) + " <= " + box.upper[depth]);
      }
    }
    line("Binary");
    line("");
    names.subList(0, model.binaries()).forEach(this::word);
    line("End\n");
    return text.toString();
  }

  private void writeObjective() {
    line(" cost:");
    BigDecimal[] costs = model.costs();
    boolean first = true;
    for (int variable = 0; variable < costs.length; variable++) {
      if (costs[variable].signum() != 0) {
        term(first, costs[variable], variable);
        first = false;
      }
    }
    if (first) {
      // The format has no empty objective.
      term(true, BigDecimal.ZERO, 0);
    }
  }

  private void writeRow(String name, LinearConstraint row) {
    line(" " + name + ":");
    for (int t = 0; t < row.columns.length; t++) {
      term(t == 0, BigDecimal.valueOf(row.factors[t]), row.columns[t]);
    }
    String relation =
        switch (row.sense) {
          case AT_MOST -> "<= ";
          case EQUAL -> "= ";
          case AT_LEAST -> ">= ";
        };
    word(relation + row.limit);
  }

  private void term(boolean first, BigDecimal factor, int variable) {
    String sign = factor.signum() < 0 ? "- " : first ? "" : "+ ";
    String size =
        factor.abs().compareTo(BigDecimal.ONE) == 0 ? "" : Numbers.plain(factor.abs()) + " ";
    word(sign + size + names.get(variable));
  }

  private void word(String word) {
    if (text.length() - lineStart > WRAP_AFTER) {
      line("  ");
    }
    text.append(' ').append(word);
  }

  private void line(String start) {
    lineStart = text.append('\n').length();
    text.append(start);
  }
}
