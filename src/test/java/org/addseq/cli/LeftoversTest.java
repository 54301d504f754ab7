package org.addseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
  private static final Platform WINDOWS = new Platform("Windows 11", Map.of());
  private static final Platform LINUX = new Platform("Linux", Map.of());

  @TempDir Path folder;
  private Path current;
  private Path open;

  @BeforeEach
  void installSeveralVersions() throws IOException {
    current = Files.createFile(folder.resolve("addseq-kernel-c.jar"));
    open = Files.createFile(folder.resolve("addseq-kernel-b.jar"));
    for (String name : List.of("addseq-kernel.jar", "classes-a.jsa", "kernel.json", "mine.jar")) {
      Files.createFile(folder.resolve(name));
    }
  }

  @Test
  void onlyOurOlderFilesGo() throws IOException {
    assertThat(new Leftovers(LINUX, folder).removeVersionsOtherThan(Set.of(current))).isTrue();
    assertThat(folder.toFile().list())
        .containsOnly("addseq-kernel-c.jar", "kernel.json", "mine.jar");
  }

  @Test
  void runningKernelKeepsItsJarWhereItCouldBeDeleted() throws IOException {
    assertKeepsTheOpenJar(new Leftovers(LINUX, folder, open::equals, Files::delete));
  }

  @Test
  void windowsKeepsWhatItRefusesToDelete() throws IOException {
    assertKeepsTheOpenJar(new Leftovers(WINDOWS, folder, file -> false, this::removeUnlessOpen));
  }

  @Test
  void uninstallOnWindowsSaysToShutDownKernels() {
    assertThatThrownBy(
            new Leftovers(WINDOWS, folder, file -> false, this::removeUnlessOpen)::removeFolder)
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(folder.toString(), "shut down the running kernels");
  }

  @Test
  void failureElsewhereIsNotBlamedOnKernels() {
    assertThatThrownBy(
            new Leftovers(LINUX, folder, file -> false, this::removeUnlessOpen)::removeFolder)
        .isInstanceOf(IOException.class);
  }

  private void assertKeepsTheOpenJar(Leftovers leftovers) throws IOException {
    assertThat(leftovers.removeVersionsOtherThan(Set.of(current))).isFalse();
    assertThat(folder.toFile().list())
        .containsOnly("addseq-kernel-b.jar", "addseq-kernel-c.jar", "kernel.json", "mine.jar");
  }

  private void removeUnlessOpen(Path path) throws IOException {
    if (open.startsWith(path)) {
      throw new FileSystemException(path.toString(), null, "used by another process");
    }
    Files.delete(path);
  }
}
