package org.addseq.teach.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.addseq.core.Sequence;
import org.addseq.testing.RandomGoals;
import org.addseq.testing.Reference;
import org.junit.jupiter.api.Test;

/** Each method against what is published about it, mostly in Knuth's section 4.6.3. */
class KnownFactsTest {
  private static final List<List<String>> SHORTEST = Reference.rows("shortest-chain-lengths.tsv");

  @Test
  void binaryFirstLosesAt15() {
    assertThat(losses(BinaryMethod.LEFT_TO_RIGHT, 40)).containsExactly(15, 23, 27, 30, 31, 39);
    assertThat(elements(sequence(BinaryMethod.LEFT_TO_RIGHT, 23)))
        .containsExactly(1, 2, 4, 5, 10, 11, 22, 23);
  }

  @Test
  void bothBinaryMethodsFollowTheFormulaAndOneHasTheLeastDepth() {
    for (int n = 1; n <= 600; n++) {
      int formula = BigInteger.valueOf(n).bitLength() + Integer.bitCount(n) - 2;
      assertThat(sequence(BinaryMethod.LEFT_TO_RIGHT, n).length()).isEqualTo(formula);
      assertThat(sequence(BinaryMethod.RIGHT_TO_LEFT, n).length()).isEqualTo(formula);
      assertThat(sequence(BinaryMethod.RIGHT_TO_LEFT, n).depth())
          .isEqualTo(Goal.of(n).leastDepth());
    }
  }

  @Test
  void factorFirstBeatsBinaryAt15AndFirstLosesToItAt33() {
    assertThat(IntStream.rangeClosed(1, 99).filter(n -> factorMinusBinary(n) < 0)).startsWith(15);
    assertThat(IntStream.rangeClosed(1, 99).filter(n -> factorMinusBinary(n) > 0)).startsWith(33);
    assertThat(elements(sequence(new FactorMethod(), 55)))
        .containsExactly(1, 2, 4, 5, 10, 20, 40, 50, 55);
  }

  @Test
  void powerTreeFirstLosesAt77() {
    assertThat(losses(new PowerTree(), 233)).containsExactly(77, 154, 233);
    assertThat(elements(sequence(new PowerTree(), 23))).containsExactly(1, 2, 3, 5, 10, 13, 23);
  }

  @Test
  void factorBeatsThePowerTreeAt19879() {
    assertThat(sequence(new FactorMethod(), 19879).length())
        .isLessThan(sequence(new PowerTree(), 19879).length());
  }

  @Test
  void maryAppendsOneDigitAtATime() {
    // 250 is 3322 in base 4.
    assertThat(elements(new MaryMethod().withWidth(Goal.of(250), 2)))
        .containsExactly(1, 2, 3, 6, 12, 15, 30, 60, 62, 124, 248, 250);
  }

  @Test
  void slidingWindowSkipsZerosAndKeepsOddDigits() {
    // 11749 is 101 101 111 00 101, the Handbook of Applied Cryptography's example.
    assertThat(elements(new SlidingWindow().withWidth(Goal.of(11749), 3)))
        .containsExactly(
            1, 2, 3, 5, 7, 10, 20, 40, 45, 90, 180, 360, 367, 734, 1468, 2936, 5872, 11744, 11749);
  }

  @Test
  void continuedFractionsGiveTheSourcesChainFor87() {
    assertThat(elements(sequence(new ContinuedFractions(), 87)))
        .containsExactly(1, 2, 3, 6, 7, 10, 20, 40, 80, 87);
  }

  @Test
  void yaoSumsThePlacesOfEachDigit() {
    // 219 is 3123 in base 4: s(3) = 1 + 64, s(2) = 4 and s(1) = 16, so 219 = 65 + 69 + 85.
    assertThat(elements(new YaoMethod().withWidth(Goal.of(219), 2)))
        .containsExactly(1, 2, 4, 8, 16, 32, 64, 65, 69, 85, 134, 219);
  }

  @Test
  void bosCosterComesWithinTwoStepsOfItsSourcesExample() {
    assertThat(sequence(new BosCoster(), 47, 117, 343, 499, 933, 5689).length())
        .isLessThanOrEqualTo(22 + 2);
  }

  @Test
  void bosCosterApproximatesAsItsSourceDoes() {
    assertThat(sequence(new BosCoster(), 49, 67, 85, 117).steps())
        .last()
        .hasToString("117 = 67 + 50");
  }

  @Test
  void methodsForSetsBeatOneChainForEachTarget() {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Goal goal = RandomGoals.plain(random, 8, 1_000_000);
      int separate = BinaryMethod.LEFT_TO_RIGHT.attempt(goal).sequence().orElseThrow().length();
      for (TextbookMethod method :
          List.of(new YaoMethod(), new BosCoster(), new ContinuedFractions())) {
        assertThat(method.attempt(goal).sequence().orElseThrow().length()).isLessThan(separate);
      }
    }
  }

  @Test
  void digitMethodsTryTheBestWidthForALargeTarget() {
    Goal goal = Goal.of(List.of(new BigInteger(1024, new Random(2))));
    for (DigitMethod method : List.of(new MaryMethod(), new SlidingWindow(), new YaoMethod())) {
      int best =
          IntStream.rangeClosed(1, 10)
              .map(width -> method.withWidth(goal, width).length())
              .min()
              .orElseThrow();
      assertThat(method.attempt(goal).sequence().orElseThrow().length()).isEqualTo(best);
    }
  }

  private static int factorMinusBinary(int n) {
    return sequence(new FactorMethod(), n).length()
        - sequence(BinaryMethod.LEFT_TO_RIGHT, n).length();
  }

  private static IntStream losses(TextbookMethod method, int upTo) {
    return IntStream.rangeClosed(1, upTo)
        .filter(n -> sequence(method, n).length() > Integer.parseInt(SHORTEST.get(n - 1).get(1)));
  }

  private static Sequence sequence(TextbookMethod method, long... targets) {
    return method.attempt(Goal.of(targets)).sequence().orElseThrow();
  }

  private static List<Integer> elements(Sequence sequence) {
    return sequence.elements().stream().map(BigInteger::intValueExact).toList();
  }
}
