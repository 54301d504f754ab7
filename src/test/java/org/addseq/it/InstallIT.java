package org.addseq.it;

import static org.addseq.it.Workspace.addseq;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The install and uninstall commands, as Jupyter sees them. */
@Execution(ExecutionMode.SAME_THREAD) // It shares Jupyter's folders.
class InstallIT {
  @Test
  void jupyterListsTheKernelUntilItIsUninstalled() throws IOException {
    ProcessBuilder list =
        Workspace.command(Workspace.python(), "-m", "jupyter", "kernelspec", "list");
    Path spec = Workspace.ROOT.resolve("jupyter data/kernels/addseq");

    Program.succeeds(addseq("install", "--heap", "256m"));
    assertThat(Program.succeeds(list)).contains(spec.toString());
    assertThat(spec.resolve("kernel.json")).content().contains("-Xmx256m").doesNotContain("${");
    assertThat(spec.resolve("logo-64x64.png")).isNotEmptyFile();
    assertThat(onlyFile(spec, "classes-*.jsa")).isNotEmptyFile();

    Program.succeeds(addseq("uninstall"));
    assertThat(Program.succeeds(list)).doesNotContain(spec.toString());
    assertThat(spec).doesNotExist();
  }

  @Test
  void newVersionLeavesARunningKernelItsFilesUntilItHasEnded() throws IOException {
    Path prefix = Workspace.emptyFolder("reinstalled kernel");
    Path spec = prefix.resolve("share/jupyter/kernels/addseq");
    Path newer = Files.copy(Workspace.JAR, prefix.resolve("newer.jar"));
    try (FileSystem content = FileSystems.newFileSystem(newer)) {
      Files.writeString(content.getPath("news.txt"), "A new version");
    }
    ProcessBuilder upgrade =
        Workspace.command(
            Workspace.java(Workspace.JAVA_HOME), "-jar", newer, "install", "--prefix", prefix);
    Program.succeeds(addseq("install", "--prefix", prefix, "--threads", 1));
    Path oldJar = onlyFile(spec, "*.jar");
    Path oldArchive = onlyFile(spec, "*.jsa");

    try (Kernel kernel = new Kernel(prefix, "addseq")) {
      assertThat(kernel.run("org.addseq.engine.run.Workers.limit()").text()).isEqualTo("1");
      assertThat(Program.succeeds(upgrade)).contains("Running kernels keep the earlier version");
      assertThat(oldJar).hasSameBinaryContentAs(Workspace.JAR);
      assertThat(oldArchive).exists();
      assertThat(kernel.run("sequence(15).solve().length()").text()).isEqualTo("5");
    }

    assertThat(Program.succeeds(upgrade).lines()).hasSize(1);
    Path newJar = onlyFile(spec, "*.jar");
    assertThat(newJar).hasSameBinaryContentAs(newer);
    assertThat(onlyFile(spec, "*.jsa")).isNotEqualTo(oldArchive);
    assertThat(spec.resolve("kernel.json")).content().contains(newJar.getFileName().toString());
  }

  @Test
  void sysPrefixIsThatOfTheActivePython() throws IOException {
    Path python = Workspace.python();
    ProcessBuilder uninstall = addseq("uninstall", "--sys-prefix");
    uninstall.environment().put("PATH", python.getParent().toString());

    assertThat(Program.succeeds(uninstall))
        .contains(python.getParent().resolveSibling("share/jupyter/kernels/addseq").toString());
  }

  @Test
  void versionIsThatOfTheBuild() throws IOException {
    assertThat(Program.succeeds(addseq("--version")).strip())
        .startsWith("addseq " + System.getProperty("addseq.version") + commit());
  }

  private static String commit() throws IOException {
    return Files.exists(Path.of(".git"))
        ? " (commit "
            + Program.succeeds(Workspace.command("git", "rev-parse", "HEAD")).substring(0, 7)
        : "";
  }

  static Path onlyFile(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      return Iterables.getOnlyElement(files);
    }
  }
}
