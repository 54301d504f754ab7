package org.addseq.kernel.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.addseq.kernel.cell.Remark;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  private static final Shell SHELL = new Shell(List.of());

  @AfterAll
  static void close() {
    SHELL.shell().close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int abstractCost() { return absent(); }",
        "/* abstract, absent */ int noted() { return absent(); }",
        "int quoted() { return \"abstract absent\".length() + absent(); }",
        "abstract class Shape { int area() { return absent(); } }"
      })
  void declarationThatLacksANameIsWarnedOfAtItsUse(String cell) {
    List<Remark> warnings = warningsOf(cell);

    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).sentence()).contains("cannot run yet", "`absent`");
    assertThat(warnings.get(0).start()).isEqualTo(cell.indexOf("absent()"));
  }

  @Test
  void abstractMethodGetsNoWarning() {
    assertThat(warningsOf("public abstract int later(int n);")).isEmpty();
  }

  private static List<Remark> warningsOf(String cell) {
    List<Remark> warnings = new ArrayList<>();
    SHELL.evaluate(new CellText(cell, 1), warnings::add);
    return warnings;
  }
}
