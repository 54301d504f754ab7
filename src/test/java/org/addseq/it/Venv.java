package org.addseq.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A fresh Python environment that is never activated, on a machine that seems to have no Java. */
record Venv(Path prefix) {
  static Venv create(String name) throws IOException {
    Venv venv = new Venv(Workspace.emptyFolder(name));
    Program.succeeds(
        Workspace.command(Workspace.python(), "-m", "venv", "--without-pip", venv.prefix));
    return venv;
  }

  static Path pureWheel() throws IOException {
    return InstallIT.onlyFile(Workspace.TARGET, "addseq-*-py3-none-any.whl");
  }

  static Path platformWheel() throws IOException {
    return InstallIT.onlyFile(Workspace.TARGET, "addseq-*-py3-none-{linux,macosx}_*.whl");
  }

  Path python() {
    return prefix.resolve("bin/python");
  }

  /** Returns what stands for the user's own Jupyter folder. */
  Path userData() {
    return prefix.resolveSibling(prefix.getFileName() + ", user");
  }

  /** Runs pip on this environment, with the machine's own PATH. */
  void pip(String command, Object... arguments) throws IOException {
    ProcessBuilder pip =
        Workspace.command(Workspace.python(), "-m", "pip", "--python", python(), command);
    for (Object argument : arguments) {
      pip.command().add(argument.toString());
    }
    Program.succeeds(pip);
  }

  /** Lends it the private environment's JupyterLab, which spares a minute of installing. */
  Path borrowJupyter() throws IOException {
    return Files.writeString(
        packagesOf(python()).resolve("jupyter.pth"),
        packagesOf(Workspace.python()) + "\n" + Workspace.NO_IRI_GRAMMAR);
  }

  ProcessBuilder addseq(Object... arguments) {
    ProcessBuilder addseq = withoutJava(Workspace.command(arguments));
    addseq.command().add(0, prefix.resolve("bin/addseq").toString());
    return addseq;
  }

  /** Starts the kernel from this environment's Jupyter, which is not told where to look. */
  Kernel kernel(Path folder, Map<String, String> variables) throws IOException {
    ProcessBuilder client =
        withoutJava(Workspace.command(python(), Kernel.CLIENT, "addseq", "tcp"));
    client.environment().putAll(variables);
    return new Kernel(folder, client);
  }

  private ProcessBuilder withoutJava(ProcessBuilder command) {
    command.environment().remove("JAVA_HOME");
    command.environment().put("PATH", prefix.resolve("no programs").toString());
    command.environment().put("ADDSEQ_CACHE", prefix.resolve("cache").toString());
    command.environment().put("JUPYTER_DATA_DIR", userData().toString());
    return command;
  }

  static Path packagesOf(Path python) throws IOException {
    String asks = "import sysconfig; print(sysconfig.get_path('purelib'))";
    return Path.of(Program.succeeds(Workspace.command(python, "-c", asks)).strip());
  }
}
