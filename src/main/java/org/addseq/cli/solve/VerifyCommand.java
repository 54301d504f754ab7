package org.addseq.cli.solve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.addseq.AddSeq;
import org.addseq.Verification;
import org.addseq.kernel.ProgressWatcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a certificate, and writes the verdict to standard output. */
@Command(
    name = "verify",
    description = "Checks a certificate and says what it proves.",
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:It proves its sequence optimal.",
      "2:The file cannot be read, or is not valid.",
      "3:Every line holds, but the proof is not whole."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "What solve --format certificate wrote.")
  Path file;

  @Spec CommandSpec spec;

  private VerifyCommand() {}

  public static CommandLine create() {
    return new CommandLine(new VerifyCommand()).setOut(Terminal.SYSTEM.output());
  }

  @Override
  public Integer call() {
    CommandLine command = spec.commandLine();
    ProgressWatcher.install(Terminal.SYSTEM.statusLine(command.getErr()));
    try {
      Verification verdict = AddSeq.verify(file);
      command.getOut().println(verdict);
      if (!verdict.isValid()) {
        return SolveCommand.BAD_INPUT;
      }
      return verdict.isOptimal() ? 0 : SolveCommand.UNPROVEN;
    } catch (IllegalArgumentException refusal) {
      command.getErr().println(refusal.getMessage());
      return SolveCommand.BAD_INPUT;
    }
  }
}
