package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.addseq.kernel.wire.Orphan;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A process that Jupyter's launcher started ends when that Python is killed. */
@DisabledOnOs(OS.WINDOWS)
class OrphanIT {
  @ParameterizedTest
  @ValueSource(strings = {"exec \"$@\"", "\"$@\"; exit"})
  void endsWithJupyterWhetherOrNotAShellStandsBetween(String wrapper)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        Workspace.command(
            Workspace.python(),
            "src/test/python/launcher.py",
            "sh",
            "-c",
            wrapper,
            "sh",
            Workspace.java(Workspace.JAVA_HOME),
            "-cp",
            Workspace.JAR + File.pathSeparator + Workspace.TARGET.resolve("test-classes"),
            IdleKernel.class.getName());

    try (Program jupyter = new Program(command)) {
      jupyter.await("watching");
      List<ProcessHandle> launched = jupyter.descendants();
      try {
        assertThat(launched).isNotEmpty().allMatch(ProcessHandle::isAlive);
        jupyter.stop();

        // Where nothing reaps orphans, as in some containers, they never look dead from outside.
        Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
        while (!jupyter.output().contains("exiting") && Instant.now().isBefore(deadline)) {
          Thread.sleep(100);
        }
        assertThat(jupyter.output()).contains("exiting");
      } finally {
        launched.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  static final class IdleKernel {
    private IdleKernel() {}

    public static void main(String[] args) throws InterruptedException {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("exiting")));
      Orphan.exitWithJupyter();
      System.out.println("watching");
      new CountDownLatch(1).await();
    }
  }
}
