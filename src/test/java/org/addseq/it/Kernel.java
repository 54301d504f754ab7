package org.addseq.it;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A running kernel, driven by Jupyter's own client library. */
final class Kernel implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();
  static final Path CLIENT = Path.of("src/test/python/client.py").toAbsolutePath();

  /** Code that says whether an explorer is at work in the background. */
  static final String EXPLORES =
      "Thread.getAllStackTraces().values().stream().anyMatch(s -> Arrays.toString(s).contains(\"ExplorerPanel\"))";

  private final Path log;
  private final Process client;
  private final BufferedReader replies;
  private final Writer requests;
  private final JsonNode start;

  /**
   * Starts the kernel of this name in prefix/share/jupyter/kernels, with the prefix as its home.
   */
  Kernel(Path prefix, String name) throws IOException {
    this(prefix, name, "tcp", Map.of());
  }

  Kernel(Path prefix, String name, String transport, Map<String, String> environment)
      throws IOException {
    this(prefix, clientFor(prefix, name, transport, environment));
  }

  /** Starts a command that runs {@link #CLIENT}, in the given folder. */
  Kernel(Path folder, ProcessBuilder command) throws IOException {
    // The plainest locale is where wrong encodings show.
    command.environment().put("LC_ALL", "C");
    log = Files.createTempFile(folder, "kernel", ".log");
    client = command.directory(folder.toFile()).redirectError(log.toFile()).start();
    replies = client.inputReader(StandardCharsets.UTF_8);
    requests = client.outputWriter(StandardCharsets.UTF_8);
    start = reply();
  }

  private static ProcessBuilder clientFor(
      Path prefix, String name, String transport, Map<String, String> environment)
      throws IOException {
    ProcessBuilder command = Workspace.command(Workspace.python(), CLIENT, name, transport);
    command.environment().putAll(environment);
    command.environment().put("JUPYTER_PATH", prefix.resolve("share/jupyter").toString());
    return command;
  }

  /** Starts our kernel, from an installation that the tests share. */
  static Kernel start() throws IOException {
    return new Kernel(Workspace.installation(), "addseq");
  }

  Cell run(String code) throws IOException {
    return new Cell(ask(Map.of("run", code)));
  }

  /** Runs a cell and presses the stop button as soon as its progress shows a sequence. */
  Cell runAndStop(String code) throws IOException {
    return runAndStopAt("best so far", code);
  }

  /** Runs a cell and presses the stop button as soon as it shows or prints the text. */
  Cell runAndStopAt(String text, String code) throws IOException {
    return new Cell(ask(Map.of("run", code, "stop", text)));
  }

  /** Runs a cell and presses the stop button while it is still being compiled. */
  Cell runAndStopAtOnce(String code) throws IOException {
    return runAndStopAt("execute_input", code);
  }

  /** Sends all cells at once, as Run All does, and returns the status of each. */
  List<String> runAll(String... cells) throws IOException {
    return ask(Map.of("queue", cells)).valueStream().map(JsonNode::asText).toList();
  }

  List<String> complete(String code) throws IOException {
    return send("complete_request", Map.of("code", code, "cursor_pos", code.length()))
        .at("/reply/matches")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  /** Sends a request of the protocol, and returns its "reply" and what was "published" for it. */
  JsonNode send(String type, Map<String, ?> content) throws IOException {
    return ask(Map.of("send", type, "content", content));
  }

  /** Runs a cell that reads a line, and types that or, given null, presses the stop button. */
  JsonNode runAndType(String code, String line) throws IOException {
    Map<String, Object> request = new HashMap<>();
    request.put("send", "execute_request");
    request.put("content", Map.of("code", code, "allow_stdin", true));
    request.put("input", line);
    return ask(request);
  }

  /** Waits for the kernel to end by itself, and returns its exit code. */
  int awaitExit() throws IOException {
    return ask(Map.of("awaitExit", true)).asInt();
  }

  long pid() {
    return start.get("pid").asLong();
  }

  double secondsToStart() {
    return start.get("seconds").asDouble();
  }

  /** Returns what the kernel has printed outside cells. */
  String log() throws IOException {
    return Program.printedIn(log);
  }

  @Override
  public void close() throws IOException {
    requests.close();
    client.onExit().join();
  }

  private JsonNode ask(Map<String, Object> request) throws IOException {
    requests.write(JSON.writeValueAsString(request) + "\n");
    requests.flush();
    return reply();
  }

  private JsonNode reply() throws IOException {
    String line = replies.readLine();
    if (line == null) {
      throw new AssertionError("The Jupyter client ended:\n" + log());
    }
    return JSON.readTree(line);
  }

  /** What a cell gave. */
  record Cell(JsonNode reply) {
    /** Returns the outputs that a notebook would save. */
    List<JsonNode> outputs() {
      return reply.get("outputs").valueStream().toList();
    }

    List<String> kinds() {
      return outputs().stream().map(output -> output.get("output_type").asText()).toList();
    }

    /** Returns the content of each output that has this MIME type. */
    List<String> data(String type) {
      return outputs().stream()
          .filter(output -> output.path("data").has(type))
          .map(output -> output.get("data").get(type).asText())
          .toList();
    }

    String text() {
      return String.join("\n", data("text/plain"));
    }

    /** Returns the lines of the error, as the notebook shows them. */
    List<String> error() {
      return outputs().stream()
          .flatMap(output -> output.path("traceback").valueStream())
          .map(JsonNode::asText)
          .toList();
    }

    /** Returns the error as one text, without its colours. */
    String plainError() {
      return String.join("\n", error()).replaceAll("\033\\[[0-9;]*m", "");
    }

    List<String> statuses() {
      return reply.get("statuses").valueStream().map(JsonNode::asText).toList();
    }

    /** Returns the time from sending the cell to "firstOutput", "stopPressed" or "end". */
    double secondsTo(String event) {
      return reply.get("seconds").get(event).asDouble();
    }
  }
}
