package org.addseq.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs other programs, none of which outlives this one. */
final class Children {
  private static final long SECONDS_TO_SHUT_DOWN = 10;

  private Children() {}

  /** Runs a program to its end and returns its exit code. */
  static int run(ProcessBuilder program) throws IOException {
    return run(program, () -> {});
  }

  /** The same, and if Ctrl-C ends both programs, cleans up after the child has gone. */
  static int run(ProcessBuilder program, Runnable cleanUp) throws IOException {
    Process child = program.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(child, cleanUp)));
    return child.onExit().join().exitValue();
  }

  /** Returns what a short program prints, or nothing if it is missing or fails. */
  static Optional<String> ask(String... command) {
    ProcessBuilder program = new ProcessBuilder(command);
    program.redirectError(ProcessBuilder.Redirect.DISCARD);
    program.environment().put("PYTHONIOENCODING", "utf-8");
    try {
      Process child = program.start();
      String answer = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return Optional.of(answer.strip()).filter(text -> child.onExit().join().exitValue() == 0);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static void end(Process child, Runnable cleanUp) {
    child.destroy();
    child.onExit().completeOnTimeout(child, SECONDS_TO_SHUT_DOWN, TimeUnit.SECONDS).join();
    child.destroyForcibly();
    cleanUp.run();
  }
}
