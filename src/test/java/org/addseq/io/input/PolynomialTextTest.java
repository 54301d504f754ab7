package org.addseq.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3x^67 - 0.5x^41 + x^23 + 7       | 3x^67 - 0.5x^41 + x^23 + 7
          7+x²³−.5·x⁴¹                     | -0.5x^41 + x^23 + 7
          p(t) = 3 * t**2 + -2 t^{1} + t^0 | 3x^2 - 2x + 1
          x - x^3/6 + (1/120) x^5          | x^5/120 - x^3/6 + x
          2/3x + (-1/4)                    | 2x/3 - 0.25
          0.1x + 0.2x + x*x*2              | 2x^2 + 0.3x
          1.5e-3x + 1E25                   | 0.0015x + 1E+25
          x^2 - x^2                        | 0
          """)
  void readsAndCollectsTerms(String text, String collected) {
    assertThat(PolynomialText.read(text)).hasToString(collected);
    assertThat(PolynomialText.read(collected)).hasToString(collected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                    | is empty
          x^2 + y                | one variable
          x^-2                   | plain digits
          x^2.5                  | plain digits
          x^2^3                  | plain digits
          (x + 1)^2              | sum of terms
          1/x                    | sum of terms
          x^2 3                  | "3" is not
          x2                     | "2" is not
          x +                    | ends too soon
          0,5x                   | decimals or thousands
          x/0                    | divides by zero
          1e400x                 | 300 digits
          1e-99999999999         | 300 digits
          x^99999999999999999999 | 64 bits
          """)
  void refusesWithTheCauseAndTheFix(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolynomialText.read(text))
        .withMessageContaining(message);
  }
}
