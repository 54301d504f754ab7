package org.addseq.benchmark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.addseq.core.Goal;
import org.addseq.engine.plan.ResultCache;

/** One build of addseq, driven through its API, so that two can be measured in one run. */
record Build(ClassLoader classes) {
  private static final String RELEASED_COMMIT = "7c83ca5";

  /** What a solve gave. The steps are written out, so that those of two builds compare. */
  record Result(String steps, int length, boolean optimal, double seconds) {}

  static Build current() {
    return new Build(Build.class.getClassLoader());
  }

  /** Returns the release, which is built from the git history under target/ on first use. */
  static Build released() throws IOException, InterruptedException {
    Path checkout = Path.of("target", "release-" + RELEASED_COMMIT).toAbsolutePath();
    Path jar = checkout.resolve("target/addseq-kernel.jar");
    if (Files.notExists(checkout)) {
      run("git", "clone", "--quiet", "--no-checkout", ".", checkout.toString());
    }
    if (Files.notExists(jar)) {
      run("git", "-C", checkout.toString(), "checkout", "--quiet", RELEASED_COMMIT);
      run("mvn", "-q", "-f", checkout.toString(), "-P!full", "-Dmaven.test.skip", "package");
    }
    URL[] path = {jar.toUri().toURL()};
    return new Build(new URLClassLoader(path, ClassLoader.getPlatformClassLoader()));
  }

  /** Returns the release if "release" is among a benchmark's arguments, and takes that word out. */
  static Optional<Build> releasedIfNamed(List<String> arguments)
      throws IOException, InterruptedException {
    return arguments.remove("release") ? Optional.of(released()) : Optional.empty();
  }

  Result solve(Goal goal, String engine) {
    try {
      Class<?> engines = classes.loadClass("org.addseq.Engine");
      Object problem =
          classes
              .loadClass("org.addseq.AddSeq")
              .getMethod("sequence", Collection.class)
              .invoke(null, goal.targets());
      Class<?> type = problem.getClass();
      problem =
          type.getMethod("minimizeCost", double.class, double.class)
              .invoke(
                  problem,
                  goal.weights().multiplier().doubleValue(),
                  goal.weights().squarer().doubleValue());
      problem = type.getMethod("maxDepth", int.class).invoke(problem, goal.maxDepth());
      problem =
          type.getMethod("engine", engines).invoke(problem, engines.getField(engine).get(null));
      call(classes.loadClass(ResultCache.class.getName()).getField("SHARED").get(null), "clear");
      long start = System.nanoTime();
      Object solution = call(problem, "solve");
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Result(
          call(solution, "steps").toString(),
          (int) call(solution, "length"),
          (boolean) call(solution, "isOptimal"),
          seconds);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The API cannot solve " + goal, e);
    }
  }

  private static Object call(Object owner, String method) throws ReflectiveOperationException {
    return owner.getClass().getMethod(method).invoke(owner);
  }

  static void run(String... command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("Failed: " + String.join(" ", command));
    }
  }
}
