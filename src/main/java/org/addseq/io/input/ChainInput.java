package org.addseq.io.input;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.addseq.io.UserFiles;
import org.addseq.io.acc.AccReader;
import org.addseq.io.acc.AccScript;
import org.jspecify.annotations.Nullable;

/**
 * Someone's chain: a list, spelled as targets are but with its order and repeats, or a script.
 *
 * @param list the elements as written, or none if it is a script
 */
public record ChainInput(List<BigInteger> list, @Nullable AccScript script) {
  /** The elements of a chain for the largest target take 45 MB in decimal. */
  private static final int MOST_MEGABYTES = 50;

  public static ChainInput of(List<BigInteger> list) {
    return new ChainInput(list, null);
  }

  public static ChainInput read(List<? extends Number> numbers) {
    return of(TargetValues.gather(numbers, TargetSet.forChain()).inOrder());
  }

  public static ChainInput read(String text) {
    if (AccScript.isRatherThanList(text)) {
      return new ChainInput(List.of(), AccReader.read(text, "the script"));
    }
    return of(TargetText.gather(text, TargetSet.forChain()).inOrder());
  }

  public static ChainInput read(Path file) {
    String name = UserFiles.name(file);
    String text = TargetFile.text(UserFiles.read(file, MOST_MEGABYTES), name);
    if (UserFiles.ending(file).equals("acc") || AccScript.isRatherThanList(text)) {
      return new ChainInput(List.of(), AccReader.read(text, name));
    }
    return of(TargetFile.gather(text, name, null, TargetSet.forChain()).inOrder());
  }

  /** Returns what it is a chain for: a script's result, or a list's largest element. */
  public BigInteger exponent() {
    return script != null
        ? script.exponent()
        : list.stream().reduce(BigInteger.ONE, BigInteger::max);
  }
}
