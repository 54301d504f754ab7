package org.addseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux,      UNUSED,           /a home/.local/share/jupyter, /a home/.cache/addseq",
    "Linux,      XDG_DATA_HOME,    /set/jupyter,                 /a home/.cache/addseq",
    "Linux,      XDG_CACHE_HOME,   /a home/.local/share/jupyter, /set/addseq",
    "Mac OS X,   XDG_DATA_HOME,    /a home/Library/Jupyter,      /a home/Library/Caches/addseq",
    "Mac OS X,   JUPYTER_DATA_DIR, /set,                         /a home/Library/Caches/addseq",
    "Windows 11, APPDATA,          /set/jupyter,                 /profile/AppData/Local/addseq",
    "Windows 11, LOCALAPPDATA,     /profile/.jupyter/data,       /set/addseq",
    "Windows 11, ADDSEQ_CACHE,     /profile/.jupyter/data,       /set"
  })
  void foldersFollowTheSystemAndItsVariables(String os, String variable, Path data, Path cache) {
    Map<String, String> environment = new HashMap<>();
    environment.putAll(
        Map.of("HOME", "/a home", "USERPROFILE", "/profile", "JUPYTER_DATA_DIR", ""));
    environment.put(variable, "/set");
    Platform platform = new Platform(os, environment);

    assertThat(platform.jupyterData()).isEqualTo(data.toAbsolutePath());
    assertThat(platform.cache()).isEqualTo(cache.toAbsolutePath());
  }

  @ParameterizedTest
  @CsvSource({"Linux, v/bin/python, java", "Windows 11, v/Scripts/python.exe, java.exe"})
  void programsHaveTheSystemsNames(String os, Path python, String java) {
    Platform platform = new Platform(os, Map.of());

    assertThat(platform.pythonIn(Path.of("v"))).isEqualTo(python);
    assertThat(platform.java()).hasFileName(java);
  }
}
