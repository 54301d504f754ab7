package org.addseq.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.addseq.core.Version;
import org.addseq.engine.plan.Request;
import org.addseq.engine.run.FileJournal;
import org.addseq.engine.run.Journal;
import org.addseq.io.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * The folder of --checkpoint: a text file that says whose work it is, and the finished tasks. It is
 * changed only for the same problem and the same build, since the tasks are known by number.
 */
final class CheckpointFolder implements Closeable {
  static final String PROBLEM = "addseq-checkpoint.txt";
  static final String TASKS = "addseq-tasks.bin";

  private static final String FORMAT = "addseq-checkpoint 1";
  private static final int MOST_MEGABYTES = 64;
  private static final int LONGEST_QUOTE = 80;

  private final Path folder;
  private final PrintWriter err;
  private @Nullable FileJournal journal;

  CheckpointFolder(Path folder, PrintWriter err) {
    this.folder = folder;
    this.err = err;
  }

  /** Takes what is asked of the request, such as "solution". */
  Journal open(Request request, String question) {
    if (!request.worksInTasks()) {
      throw new IllegalArgumentException(
          "--checkpoint cannot keep the work of ojAlgo: leave out --engine, or use --engine search.");
    }
    List<String> lines = new ArrayList<>(List.of(FORMAT, "written by " + Version.inFull()));
    lines.add("question " + question);
    lines.addAll(request.problemLines());
    Path problem = folder.resolve(PROBLEM);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "%s is a file, and --checkpoint takes a folder: name another.".formatted(folder));
    }
    requireSameIfAny(problem, lines);
    try {
      Files.createDirectories(folder);
      FileJournal tasks = new FileJournal(folder.resolve(TASKS), this::warn);
      journal = tasks;
      if (!tasks.lock()) {
        throw new IllegalArgumentException(
            "Another addseq is using the checkpoint in %s: wait for it, or name another folder."
                .formatted(folder));
      }
      if (!requireSameIfAny(problem, lines)) {
        tasks.clear();
        UserFiles.write(
            problem, out -> out.write((String.join("\n", lines) + "\n").getBytes(UTF_8)));
      }
      return tasks;
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "No checkpoint can be kept in %s (%s): name a folder that you may write."
              .formatted(folder, e.getMessage()),
          e);
    }
  }

  /** Returns whether the folder has a checkpoint, which is then of these lines. */
  private boolean requireSameIfAny(Path problem, List<String> ours) {
    if (!Files.exists(problem)) {
      return false;
    }
    List<String> theirs =
        new String(UserFiles.read(problem, MOST_MEGABYTES), UTF_8).lines().toList();
    for (int i = 0; i < ours.size(); i++) {
      String their = i < theirs.size() ? theirs.get(i) : "";
      if (!their.equals(ours.get(i))) {
        boolean ofVersion = i < 2;
        throw new IllegalArgumentException(
            "The checkpoint in %s is of another %s: it has \"%s\", not \"%s\". It is left as it is: %s, or name another folder."
                .formatted(
                    folder,
                    ofVersion ? "version" : "problem",
                    quote(their, ours.get(i)),
                    quote(ours.get(i), their),
                    ofVersion ? "go on with that version" : "give that problem"));
      }
    }
    return true;
  }

  /** Shortens a long line to its name and the place where the other differs. */
  private static String quote(String line, String other) {
    int same = Strings.commonPrefix(line, other).length();
    int from = same < LONGEST_QUOTE ? 0 : same - LONGEST_QUOTE / 2;
    int to = Math.min(line.length(), Math.max(from, same - LONGEST_QUOTE / 2) + LONGEST_QUOTE);
    String name = from == 0 ? "" : line.substring(0, line.indexOf(' ') + 1) + "…";
    return (name + line.substring(from, to) + (to < line.length() ? "…" : ""))
        .replaceAll("\\p{Cntrl}", "?");
  }

  private void warn(IOException failure) {
    err.println(
        "The checkpoint in %s cannot grow (%s). It keeps what it has, and the work goes on: free some space."
            .formatted(folder, failure.getMessage()));
    err.flush();
  }

  @Override
  public void close() throws IOException {
    if (journal != null) {
      journal.close();
    }
  }
}
