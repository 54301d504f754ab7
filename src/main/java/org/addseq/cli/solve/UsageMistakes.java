package org.addseq.cli.solve;

import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words what picocli finds wrong with a command line. */
final class UsageMistakes {
  private UsageMistakes() {}

  /** Returns one sentence in place of picocli's message and the whole usage. */
  static String sentence(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      return "There is no option %s: %s."
          .formatted(
              unknown.getUnmatched().get(0),
              near.isEmpty() ? "see solve --help" : "try " + String.join(" or ", near));
    } else if (mistake instanceof MissingParameterException missing) {
      var flag = (OptionSpec) missing.getMissing().get(0);
      return "%s needs a value: write %s %s."
          .formatted(flag.longestName(), flag.longestName(), flag.paramLabel());
    } else if (mistake instanceof OverwrittenOptionException twice) {
      return ((OptionSpec) twice.getOverwritten()).longestName() + " is given twice: keep one.";
    } else if (mistake.getArgSpec() instanceof OptionSpec flag && flag.type() == Integer.class) {
      return String.valueOf(
          ProblemOptions.refusal(flag.longestName(), "a whole number", mistake.getValue())
              .getMessage());
    } else if (mistake.getArgSpec() instanceof OptionSpec flag && flag.type() == Double.class) {
      return String.valueOf(
          ProblemOptions.refusal(flag.longestName(), "a number", mistake.getValue()).getMessage());
    }
    return mistake.getMessage() + ": see solve --help.";
  }
}
