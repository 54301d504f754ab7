package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The first use on a machine. */
@Execution(ExecutionMode.CONCURRENT)
class BootstrapIT {
  @Test
  void interruptedFirstRunHealsOnTheNext() throws IOException, InterruptedException {
    Path folder = Workspace.emptyFolder("first use");
    Path notebook = Notebooks.write(folder, "1 + 1");
    ProcessBuilder run = Workspace.addseq("run", notebook);
    run.environment().put("ADDSEQ_CACHE", folder.resolve("cache").toString());

    try (Program interrupted = new Program(run)) {
      interrupted.await("Installing JupyterLab");
    }

    assertThat(Program.succeeds(run)).contains("First use");
    assertThat(Program.succeeds(run).lines()).containsExactly("Running " + notebook);
  }
}
