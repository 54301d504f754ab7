package org.addseq.engine.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.addseq.core.Goal;
import org.addseq.core.Verifier;
import org.addseq.engine.Incumbent;
import org.addseq.engine.Solver;
import org.addseq.engine.run.Effort;
import org.addseq.engine.search.SearchSolver;
import org.addseq.engine.start.FirstSequence;
import org.addseq.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lengths that default effort reaches for records.tsv. Each search stops once it has one. */
class RecordsSlowTest {
  @ParameterizedTest
  @CsvSource({
    "secp256k1_field, 268",
    "curve25519_scalar, 275",
    "p256_scalar, 281",
    "p384_scalar, 418",
    "secp256k1_scalar, 282",
    "m221_field, 230",
    "p192_field, 202",
    "p521_scalar, 565"
  })
  void keepsItsLength(String name, int length) {
    String hex =
        Reference.rows("records.tsv").stream()
            .filter(row -> row.get(0).equals(name))
            .findFirst()
            .orElseThrow()
            .get(1);
    Goal goal = Goal.of(List.of(new BigInteger(hex.substring("0x".length()), 16)));
    Incumbent incumbent = new Incumbent(goal, () -> FirstSequence.of(goal));
    Solver.Search search = new LocalSearchSolver(SearchSolver::new).begin(incumbent);
    Effort effort = Effort.standard();
    while (incumbent.best().length() > length && !effort.isSpent() && search.staleness() < 1) {
      search.advance(effort, Effort.MILLISECOND);
    }
    assertThat(Verifier.fault(goal, incumbent.best())).isEmpty();
    assertThat(incumbent.best().length()).isLessThanOrEqualTo(length);
  }
}
