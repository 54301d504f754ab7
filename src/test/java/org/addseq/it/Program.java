package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that a test has started, and all that it has printed. */
final class Program implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path log;
  private final Process process;

  Program(ProcessBuilder command) throws IOException {
    log = Files.createTempFile("addseq-test", ".log");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
  }

  /** Runs a command that must succeed, and returns what it printed. */
  static String succeeds(ProcessBuilder command) throws IOException {
    return endsWith(0, command);
  }

  static String endsWith(int exitCode, ProcessBuilder command) throws IOException {
    try (Program program = new Program(command)) {
      int actual = program.exitCode();
      assertThat(actual)
          .as("%s printed:%n%s", command.command(), program.output())
          .isEqualTo(exitCode);
      return program.output();
    }
  }

  /** Waits until the program prints a match, and returns it. */
  String await(String regex) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (boolean alive = true; alive && Instant.now().isBefore(deadline); ) {
      alive = !process.waitFor(100, TimeUnit.MILLISECONDS);
      Matcher match = Pattern.compile(regex).matcher(output());
      if (match.find()) {
        return match.group();
      }
    }
    throw new AssertionError("No match for " + regex + " in:\n" + output());
  }

  String output() throws IOException {
    return printedIn(log);
  }

  /** Leaves out the line with which each JVM confirms the options that the build gives it. */
  static String printedIn(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .replaceAll("Picked up JAVA_TOOL_OPTIONS: .*\\R", "");
  }

  List<ProcessHandle> descendants() {
    return process.descendants().toList();
  }

  /** Asks the program to end, as Ctrl-C does, and waits for that. */
  void stop() {
    process.destroy();
    exitCode();
  }

  @Override
  public void close() throws IOException {
    stop();
    Files.delete(log);
  }

  private int exitCode() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }
}
