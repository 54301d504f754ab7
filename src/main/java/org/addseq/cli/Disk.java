package org.addseq.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** File operations that leave nothing half done. */
final class Disk {
  private Disk() {}

  /** Writes beside the file and then renames, so a running kernel keeps the file that it opened. */
  static void replace(Path file, Writer writer) throws IOException {
    Path draft = file.resolveSibling("." + file.getFileName() + ProcessHandle.current().pid());
    MoreFiles.createParentDirectories(file);
    try {
      writer.write(draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes a folder with all that it holds, without following links; says whether it existed. */
  static boolean delete(Path folder) throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    return true;
  }

  interface Writer {
    void write(Path draft) throws IOException;
  }
}
