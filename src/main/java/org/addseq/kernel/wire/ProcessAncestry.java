package org.addseq.kernel.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kernel's process, then its parent, and so on up: launchers may stand below Jupyter. */
record ProcessAncestry(List<Ancestor> processes) {
  private static final Pattern PYTHON = Pattern.compile("(?i)(.*\\\\)?(python|pypy)[^\\\\]*\\.exe");
  private static final Duration TIME_TO_LAUNCH = Duration.ofSeconds(5);
  private static final int MOST_GENERATIONS = 64;

  static ProcessAncestry current() {
    return new ProcessAncestry(upwards().map(Ancestor::of).toList());
  }

  static Stream<ProcessHandle> upwards() {
    return Stream.iterate(
            ProcessHandle.current(), Objects::nonNull, process -> process.parent().orElse(null))
        .limit(MOST_GENERATIONS);
  }

  /**
   * Returns Jupyter's process id, given JPY_PARENT_PID. An id that is no forebear's is ignored: it
   * may be from outside a container, and a kernel that stays costs less than one that ends wrongly.
   */
  Optional<Long> jupyter(String osName, String parentVariable) {
    if (!parentVariable.matches("[1-9][0-9]*")) {
      return Optional.empty();
    }
    if (osName.startsWith("Windows")) {
      return launchingPython();
    }
    return processes.stream()
        .skip(1)
        .map(Ancestor::pid)
        .filter(pid -> pid.toString().equals(parentVariable))
        .findFirst();
  }

  /**
   * On Windows jupyter_client's launcher.py passes a handle, which Java 17 cannot wait on. It does
   * show that a Python launched the kernel: the nearest, above shims such as javapath's java.exe. A
   * Python that another has only just started is itself a wrapper, or a venv's redirector to one.
   */
  private Optional<Long> launchingPython() {
    Instant launch = processes.get(0).start().minus(TIME_TO_LAUNCH);
    Optional<Long> jupyter = Optional.empty();
    for (Ancestor process : processes) {
      if (PYTHON.matcher(process.executable()).matches()) {
        jupyter = Optional.of(process.pid());
        if (process.start().isBefore(launch)) {
          break;
        }
      } else if (jupyter.isPresent()) {
        break;
      }
    }
    return jupyter;
  }

  /** What the JDK tells of a process on every system. */
  record Ancestor(long pid, String executable, Instant start) {
    static Ancestor of(ProcessHandle process) {
      ProcessHandle.Info info = process.info();
      return new Ancestor(
          process.pid(), info.command().orElse(""), info.startInstant().orElse(Instant.EPOCH));
    }
  }
}
