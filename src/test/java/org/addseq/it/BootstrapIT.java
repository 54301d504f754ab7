package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The first use on a machine. */
class BootstrapIT {
  @Test
  void interruptedFirstRunHealsOnTheNext() throws IOException, InterruptedException {
    Path folder = Workspace.emptyFolder("first use");
    Path notebook = Notebooks.write(folder, "1 + 1");
    ProcessBuilder run = Workspace.addseq("run", notebook);
    run.environment().put("ADDSEQ_CACHE", folder.resolve("cache").toString());
    // Python then compiles only the modules that it uses.
    run.environment().put("PIP_COMPILE", "false");

    try (Program interrupted = new Program(run)) {
      interrupted.await("Installing JupyterLab");
    }

    assertThat(Program.succeeds(run)).contains("First use");
    assertThat(Program.succeeds(run).lines()).containsExactly("Running " + notebook);
  }
}
