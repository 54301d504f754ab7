package org.addseq.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.engine.run.Effort;
import org.junit.jupiter.api.Test;

class ChainTableTest {
  /** Another depth may search between any two blocks. */
  @Test
  void skipsNoLowerBoundHalfwayThroughRefining() {
    Goal goal = Goal.of(600);
    Workspace workspace = new Knowledge(goal).workspace;
    ChainTable table = workspace.table;
    TableRefiner refiner = new TableRefiner(workspace, Question.of(goal, 20));
    while (refiner.step(Effort.standard())) {
      for (int n = 2; n <= table.largest() / 2; n++) {
        assertThat(IntStream.range(n, table.nextLower(n)).map(table::bound).min())
            .hasValue(table.bound(n));
      }
    }
  }
}
