package org.addseq.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;

/** Runs a sequence in the caller's arithmetic. */
public record PowerEvaluation<T>(T x, BinaryOperator<T> multiply, BinaryOperator<T> divide) {
  /** Returns the power that serves for each target. */
  public List<T> of(Outcome outcome) {
    Sequence sequence = outcome.sequence();
    List<T> powers = new ArrayList<>(sequence.size());
    for (int i = 0; i < sequence.inputs(); i++) {
      powers.add(binaryPower(sequence.value(i)));
    }
    for (int i = sequence.inputs(); i < sequence.size(); i++) {
      BinaryOperator<T> operator = sequence.isSubtraction(i) ? divide : multiply;
      powers.add(operator.apply(powers.get(sequence.left(i)), powers.get(sequence.right(i))));
    }
    return outcome.goal().outputs(sequence).stream().map(powers::get).toList();
  }

  private T binaryPower(BigInteger exponent) {
    T power = x;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = multiply.apply(power, power);
      power = exponent.testBit(bit) ? multiply.apply(power, x) : power;
    }
    return power;
  }
}
