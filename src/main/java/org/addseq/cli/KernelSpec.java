package org.addseq.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.addseq.engine.run.Workers;
import org.addseq.kernel.KernelMain;

/** The folder that tells Jupyter how to start the kernel, made from kernel-spec/. */
final class KernelSpec {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}");
  private static final String DESCRIPTOR = "kernel.json";
  private static final String SCRIPT = "start.py";
  private static final String USE_ARCHIVE = "-XX:SharedArchiveFile=";
  private static final int NAME_DIGITS = 12;

  private final Platform platform;
  private final Path folder;
  private final Leftovers leftovers;

  KernelSpec(Platform platform, Path jupyterData) {
    this.platform = platform;
    this.folder = jupyterData.toAbsolutePath().normalize().resolve("kernels").resolve("addseq");
    this.leftovers = new Leftovers(platform, folder);
  }

  Path folder() {
    return folder;
  }

  /** Writes a spec that lasts, and says whether all older versions are gone. */
  boolean install(String heap, OptionalInt threads) throws IOException {
    Files.createDirectories(folder);
    Optional<Wheel> wheel = platform.wheel();
    return wheel.isPresent() ? installFrom(wheel.get(), heap, threads) : installCopy(heap, threads);
  }

  /** The wheel's script looks for Java at each start, and pip knows every file that is written. */
  private boolean installFrom(Wheel wheel, String heap, OptionalInt threads) throws IOException {
    List<String> command =
        List.of(wheel.python().toString(), "{resource_dir}/" + SCRIPT, heap, "{connection_file}");
    Disk.replace(folder.resolve(SCRIPT), draft -> Files.write(draft, Bundle.SPEC.file(SCRIPT)));
    write(template().set("argv", JSON.valueToTree(command)), threads);
    return leftovers.removeVersionsOtherThan(Set.of());
  }

  /**
   * Writes a spec with its own copy of the jar. Nothing is done again that is up to date. The jar
   * and the archive are named by their content, since Windows cannot replace a file that a kernel
   * has open.
   */
  private boolean installCopy(String heap, OptionalInt threads) throws IOException {
    String content = MoreFiles.asByteSource(Bundle.origin()).hash(Hashing.sha256()).toString();
    Path jar = folder.resolve("addseq-kernel-" + content.substring(0, NAME_DIGITS) + ".jar");
    String jvm =
        String.join(" ", content, heap, platform.java().toString(), Runtime.version().toString());
    String setting = Hashing.sha256().hashUnencodedChars(jvm).toString();
    Path archive = folder.resolve("classes-" + setting.substring(0, NAME_DIGITS) + ".jsa");
    ObjectNode descriptor = descriptor(jar, archive, heap);

    if (Files.notExists(jar) || Files.mismatch(Bundle.origin(), jar) >= 0) {
      // An archive holds only for the very file that it was made from.
      Files.deleteIfExists(archive);
      // Copying the file would also copy a download's permissions, which may shut students out.
      try (InputStream original = Files.newInputStream(Bundle.origin())) {
        Disk.replace(jar, draft -> Files.copy(original, draft));
      }
    }
    if (Files.notExists(archive)) {
      archiveClasses(descriptor, archive);
    }
    write(descriptor, threads);
    return leftovers.removeVersionsOtherThan(Set.of(jar, archive));
  }

  /** Removes the spec, and says whether there was one. */
  boolean uninstall() throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return Disk.delete(folder);
    }
    // Without this file Jupyter offers the kernel no more, whatever else has to stay.
    Files.deleteIfExists(folder.resolve(DESCRIPTOR));
    leftovers.removeFolder();
    return true;
  }

  /** Writes a spec that runs the jar where it is now, for one use. */
  void link(String heap) throws IOException {
    ObjectNode descriptor = descriptor(Bundle.origin(), folder.resolve("none"), heap);
    // Naming an archive that is missing would also turn off the JDK's own.
    descriptor.withArray("argv").removeIf(word -> word.asText().startsWith(USE_ARCHIVE));
    write(descriptor, OptionalInt.empty());
  }

  private ObjectNode descriptor(Path jar, Path archive, String heap) throws IOException {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new SetupException(
          "This Java has no compiler, which the kernel needs: install a JDK, 17 or newer.");
    }
    Map<String, String> values =
        Map.of(
            "java",
            platform.java().toString(),
            "heap",
            heap,
            "archive",
            archive.toString(),
            "jar",
            jar.toString());
    ObjectNode descriptor = template();
    Stream<String> command =
        command(descriptor).stream()
            .map(PLACEHOLDER::matcher)
            .map(
                word ->
                    word.replaceAll(name -> Matcher.quoteReplacement(values.get(name.group(1)))));
    List<String> starter = platform.isLinux() ? Utf8Names.STARTER : List.of();
    return descriptor.set(
        "argv", JSON.valueToTree(Stream.concat(starter.stream(), command).toList()));
  }

  private static ObjectNode template() throws IOException {
    return (ObjectNode) JSON.readTree(Bundle.SPEC.file(DESCRIPTOR));
  }

  private void write(ObjectNode descriptor, OptionalInt threads) throws IOException {
    threads.ifPresent(
        most -> descriptor.putObject("env").put(Workers.VARIABLE, Integer.toString(most)));
    Map<String, byte[]> files = Bundle.SPEC.files();
    files.keySet().removeIf(name -> !name.startsWith("logo"));
    files.put(DESCRIPTOR, bytes(descriptor));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Disk.replace(folder.resolve(file.getKey()), draft -> Files.write(draft, file.getValue()));
    }
  }

  /**
   * Starts the kernel once and has the JVM save the classes that it loaded. Kernels then start
   * sooner and share that memory. Without the archive, or with a stale one, they still work.
   */
  private void archiveClasses(ObjectNode descriptor, Path archive) throws IOException {
    Path draft = folder.resolve(".classes" + ProcessHandle.current().pid());
    List<String> command = command(descriptor);
    command.replaceAll(
        word -> word.startsWith(USE_ARCHIVE) ? "-XX:ArchiveClassesAtExit=" + draft : word);
    command.set(command.size() - 1, KernelMain.REHEARSE);
    ProcessBuilder rehearsal =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    try {
      if (Children.run(rehearsal) == 0 && Files.exists(draft)) {
        // The JVM makes it read-only, and Windows does not delete such a file.
        draft.toFile().setWritable(true);
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static List<String> command(JsonNode descriptor) {
    List<String> words = new ArrayList<>();
    descriptor.get("argv").forEach(word -> words.add(word.asText()));
    return words;
  }

  private static byte[] bytes(ObjectNode descriptor) throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(descriptor);
  }
}
