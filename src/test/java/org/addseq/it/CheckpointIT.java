package org.addseq.it;

import static org.addseq.it.Workspace.addseq;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import org.addseq.AddSeq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One checkpoint meets a full disk, Ctrl-C and a kill in turn, in real processes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class CheckpointIT {
  private static final String TARGET = "3942612703";
  private static final double EFFORT = 0.05;

  @TempDir Path folder;

  private ProcessBuilder solve(double effort) {
    return addseq(
        "solve", TARGET, "--cost=3,2", "--format=json", "--effort", effort, "--checkpoint", folder);
  }

  private Process startedAndGrown(File tasks) throws IOException, InterruptedException {
    long before = tasks.length();
    Process process =
        solve(1000).redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
    while (tasks.length() < before + 2_000 && process.isAlive()) {
      Thread.sleep(5);
    }
    return process;
  }

  @Test
  void endsWithTheResultOfAnUnbrokenRun() throws IOException, InterruptedException {
    String unbroken =
        AddSeq.sequence(TARGET).minimizeCost(3, 2).effort(EFFORT).solve().toJson().strip();
    File tasks = folder.resolve("addseq-tasks.bin").toFile();

    ProcessBuilder cramped = solve(EFFORT);
    // The limit holds for files, so the output goes through a pipe.
    cramped.command().addAll(0, List.of("sh", "-c", "(ulimit -f 8; exec \"$@\") 2>&1 | cat", "sh"));
    assertThat(Program.succeeds(cramped)).containsOnlyOnce("cannot grow").contains(unbroken);

    Process stopped = startedAndGrown(tasks);
    stopped.destroy();
    stopped.waitFor();

    Process killed = startedAndGrown(tasks);
    try {
      assertThat(Program.endsWith(2, solve(EFFORT))).contains("Another addseq is using");
    } finally {
      killed.destroyForcibly().waitFor();
    }

    long size = tasks.length();
    assertThat(Program.succeeds(solve(EFFORT)).strip()).isEqualTo(unbroken);
    assertThat(tasks.length()).isGreaterThanOrEqualTo(size);
  }
}
