package org.addseq.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;

/** Removes installed files that are no longer wanted, as far as running kernels allow. */
final class Leftovers {
  private static final String VERSIONS = "{addseq-kernel*.jar,classes*.jsa}";

  private final Platform platform;
  private final Path folder;
  private final Predicate<Path> isInUse;
  private final Remover remover;

  Leftovers(Platform platform, Path folder) {
    this(platform, folder, Leftovers::isOnACommandLine, Disk::delete);
  }

  Leftovers(Platform platform, Path folder, Predicate<Path> isInUse, Remover remover) {
    this.platform = platform;
    this.folder = folder;
    this.isInUse = isInUse;
    this.remover = remover;
  }

  /**
   * Says whether all are gone. A running kernel's files stay even where they could be deleted: its
   * compiler opens the jar by name, and Jupyter restarts it with the command that it first read.
   */
  boolean removeVersionsOtherThan(Set<Path> current) throws IOException {
    boolean allGone = true;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, VERSIONS)) {
      for (Path file : files) {
        if (!current.contains(file) && (isInUse.test(file) || !remove(file))) {
          allGone = false;
        }
      }
    }
    return allGone;
  }

  void removeFolder() throws IOException {
    if (!remove(folder)) {
      throw new SetupException(
          "Jupyter no longer offers the kernel, but files in "
              + folder
              + " are still open: shut down the running kernels, then uninstall again.");
    }
  }

  /** Windows hides other programs' arguments from Java, but refuses to delete their open files. */
  private boolean remove(Path path) throws IOException {
    try {
      remover.remove(path);
      return true;
    } catch (IOException e) {
      if (platform.isWindows()) {
        return false;
      }
      throw e;
    }
  }

  private static boolean isOnACommandLine(Path file) {
    return ProcessHandle.allProcesses()
        .flatMap(process -> process.info().commandLine().stream())
        .anyMatch(command -> command.contains(file.toString()));
  }

  interface Remover {
    void remove(Path path) throws IOException;
  }
}
