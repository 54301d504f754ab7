package org.addseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
  @TempDir Path home;
  private final StringWriter printed = new StringWriter();

  @ParameterizedTest
  @CsvSource({
    "install --heap 512,          at least 128m",
    "install --heap 64m,          at least 128m",
    "install --threads 0,         from 1 to 1024",
    "lab --heap lots,             at least 128m",
    "lab --port 70000,            no port 70000",
    "lab,                         Python 3.10 or newer was not found",
    "install --sys-prefix,        --prefix DIR",
    "run missing.ipynb,           no notebook missing.ipynb",
    "run pom.xml --html a.ipynb,  name an .html file"
  })
  void mistakeGetsOneLineAndWritesNothing(String command, String message) {
    assertThat(launch(command.split(" "))).isEqualTo(1);
    assertThat(printed.toString().lines()).singleElement().asString().contains(message);
    assertThat(home).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pythonWithoutVenvGetsThePackageToInstall() throws IOException {
    Path python =
        Files.writeString(home.resolve("python"), "#!/bin/sh\ncase $2 in *venv*) exit 1; esac\n");
    assertThat(python.toFile().setExecutable(true)).isTrue();

    assertThat(launch("lab")).isEqualTo(1);
    assertThat(printed.toString()).contains("apt install python3-venv");
  }

  @Test
  void prefixThatIsAFileGetsOneLine() throws IOException {
    Path file = Files.createFile(home.resolve("file"));

    assertThat(launch("install", "--prefix", file.toString())).isEqualTo(1);
    assertThat(printed.toString().lines()).singleElement().asString().contains(file.toString());
  }

  @Test
  void uninstallRemovesOnlyOurKernel() throws IOException {
    Path ours = Files.createDirectories(home.resolve("share/jupyter/kernels/addseq"));
    Path other = Files.createDirectories(ours.resolveSibling("python3"));

    assertThat(launch("uninstall", "--prefix", home.toString())).isZero();
    assertThat(ours).doesNotExist();
    assertThat(other).exists();
  }

  @Test
  void aWrongFlagOfSolveGetsOneSentence() {
    assertThat(launch("solve", "23", "--given")).isEqualTo(2);
    assertThat(printed.toString().lines())
        .containsExactly("--given needs a value: write --given POWERS.");
  }

  @Test
  void locationsExcludeEachOther() {
    assertThat(launch("install", "--user", "--sys-prefix")).isEqualTo(2);
    assertThat(printed.toString()).contains("mutually exclusive");
  }

  @Test
  void noCommandListsTheCommands() {
    assertThat(launch()).isEqualTo(2);
    assertThat(printed.toString()).contains("install", "uninstall", "lab", "run");
  }

  private int launch(String... arguments) {
    PrintWriter out = new PrintWriter(printed, true);
    Map<String, String> environment =
        Map.of("HOME", home.toString(), "ADDSEQ_PYTHON", home.resolve("python").toString());
    return Launcher.commandLine(new Platform("Linux", environment), out)
        .setErr(out)
        .execute(arguments);
  }
}
