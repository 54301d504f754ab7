package org.addseq.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of files that the build puts into the jar. */
enum Bundle {
  SPEC("spec"),
  PYTHON("python"),
  NOTEBOOKS("notebooks");

  private final String folder;

  Bundle(String name) {
    this.folder = "org/addseq/kernel/" + name;
  }

  /** Returns the jar that is running, or the folder of classes in a build. */
  static Path origin() {
    try {
      return Path.of(Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the content of each file by its path in the folder. */
  SortedMap<String, byte[]> files() throws IOException {
    if (Files.isDirectory(origin())) {
      return read(origin().resolve(folder));
    }
    try (FileSystem jar = FileSystems.newFileSystem(origin())) {
      return read(jar.getPath(folder));
    }
  }

  byte[] file(String name) throws IOException {
    try (var content = Bundle.class.getResourceAsStream("/" + folder + "/" + name)) {
      return content.readAllBytes();
    }
  }

  /** Writes the files that the target lacks, and leaves alone those that it has. */
  void copyMissingTo(Path target) throws IOException {
    for (Map.Entry<String, byte[]> file : files().entrySet()) {
      Path copy = target.resolve(file.getKey());
      if (Files.notExists(copy)) {
        Disk.replace(copy, draft -> Files.write(draft, file.getValue()));
      }
    }
  }

  private static SortedMap<String, byte[]> read(Path root) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(path).toString(), Files.readAllBytes(path));
      }
    }
    return files;
  }
}
