package org.addseq;

import static org.addseq.AddSeq.compare;
import static org.addseq.AddSeq.polynomial;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.addseq.core.Allowance;
import org.addseq.view.Displays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Advice on a result without a proof names more than its problem had. */
class EffortAdviceTest {
  private static final Duration INSTANT = Duration.ofNanos(1);
  private static final Problem TIMED = sequence(555_013, 765_433, 987_659).timeLimit(INSTANT);
  private static final String MORE_TIME = "timeLimit(Duration.ofSeconds(10))";

  @ParameterizedTest
  @CsvSource({
    "0.001,, effort(10)",
    "1,, effort(10)",
    "1.1,, effort(11)",
    "20,, effort(200)",
    "1e9,, effort(1.0E10)",
    "1, PT0.001S, timeLimit(Duration.ofSeconds(10))",
    "1, PT5M, timeLimit(Duration.ofSeconds(3000))",
    "1, P10000D, timeLimit(Duration.ofSeconds(8640000000L))"
  })
  void itIsTenfoldAndCompiles(double times, Duration limit, String call) {
    assertThat(new Allowance(times, limit, false).longer()).hasToString(call);
  }

  static Stream<Object> results() {
    Polynomial sparse = polynomial("x^555013 + x^765433 + x^987659").timeLimit(INSTANT);
    Review review = TIMED.check(TIMED.solve().elements());
    return Stream.of(
        TIMED,
        TIMED.solve(),
        TIMED.tradeoff(),
        TIMED.tradeoff().at(20),
        compare(sequence(15).effort(1000), TIMED),
        TIMED.methods(),
        TIMED.explore(),
        review,
        sparse,
        sparse.tradeoff());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("results")
  void everyDisplayGoesByItsOwnProblem(Object result) {
    List<String> texts = new ArrayList<>();
    Displays.show(result, piece -> texts.add(piece.text()));
    assertThat(texts.get(0)).contains(MORE_TIME).doesNotContain("effort");
  }

  @Test
  void soDoesAnException() {
    assertThatIllegalStateException()
        .isThrownBy(TIMED::countOptimal)
        .withMessageStartingWith("The time ran out")
        .withMessageContaining(MORE_TIME);
  }
}
