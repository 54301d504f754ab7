package org.addseq.it;

import static org.addseq.it.Workspace.addseq;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.addseq.AddSeq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command solve from the jar. Standard error is read too, so any noise there fails a test. */
class SolveIT {
  @TempDir Path folder;

  @Test
  void needsNoOtherProgramAndNoLocale() throws IOException {
    ProcessBuilder solve = addseq("solve", 23, 41, 67, "--cost", "2,1", "--max-depth", 8);
    solve.environment().clear();
    solve.environment().put("PATH", folder.toString());

    assertThat(Program.succeeds(solve).strip())
        .isEqualTo(AddSeq.sequence(23, 41, 67).minimizeCost(2, 1).maxDepth(8).solve().toString());
  }

  @Test
  void aTableComesWithNoLoggersWarning() throws IOException {
    Path targets = Files.writeString(folder.resolve("my targets.csv"), "exponent\n15\n");

    assertThat(
            Program.succeeds(addseq("solve", "--file", targets, "--tradeoff", "--format", "csv"))
                .lines())
        .containsExactly(
            "max depth,operators,multipliers,squarers,depth,cost,lower bound,optimal",
            "4,6,3,3,4,6.0,6.0,true",
            "5,5,2,3,5,5.0,5.0,true");
  }

  @Test
  void aPlainProgramOnTheJarPrintsNoWarningEither() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("Plain.java"),
            """
            class Plain {
              public static void main(String[] args) {
                System.out.print(org.addseq.AddSeq.sequence(15).solve().table().rowCount());
              }
            }
            """);
    Path java = Workspace.java(Workspace.JAVA_HOME);

    assertThat(Program.succeeds(Workspace.command(java, "-cp", Workspace.JAR, program)))
        .isEqualTo("5");
  }

  @Test
  void aTerminalShowsProgressAndCtrlCPrintsTheBestSoFar() throws IOException {
    ProcessBuilder solve = addseq("solve", "3^60", "--time-limit", "5m", "--format", "json");
    solve.command().addAll(0, List.of("python3", "src/test/python/on_terminal.py"));

    Path saved = Files.writeString(folder.resolve("best.json"), Program.endsWith(130, solve));

    assertThat(AddSeq.load(saved).length()).isBetween(96, 130);
  }
}
