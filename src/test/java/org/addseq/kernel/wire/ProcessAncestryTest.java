package org.addseq.kernel.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.addseq.kernel.wire.ProcessAncestry.Ancestor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessAncestryTest {
  private static final Instant LAUNCH = Instant.parse("2030-01-01T12:00:00Z");

  /** The forebears have the ids 1, 2 and so on. A + marks those started along with the kernel. */
  @ParameterizedTest
  @CsvSource({
    "Linux,      1,   python bash init,                                1",
    "Mac OS X,   3,   +sh +conda python launchd,                       3",
    "Linux,      77,  +tini,                                            ",
    "Linux,      '',  python,                                           ",
    "Linux,      abc, python,                                           ",
    "Windows 11, 2,   python.exe cmd.exe,                              1",
    "Windows 11, 724, python.exe python.exe jupyter-lab.exe cmd.exe,   1",
    "Windows 11, 724, +java.exe +cmd.exe pythonw.exe,                  3",
    "Windows 11, 724, +python.exe +python.exe Python3.13.exe python.exe, 3",
    "Windows 11, 724, +python.exe +jupyter-run.exe +python.exe,        1",
    "Windows 11, 724, cmd.exe explorer.exe,                             ",
    "Windows 11, 0,   python.exe,                                       "
  })
  void findsJupyter(String system, String variable, String forebears, Long jupyter) {
    List<Ancestor> processes = new ArrayList<>(List.of(new Ancestor(0, "java.exe", LAUNCH)));
    for (String name : Splitter.on(' ').split(forebears)) {
      Instant start = LAUNCH.minusSeconds(name.startsWith("+") ? 1 : 600);
      processes.add(new Ancestor(processes.size(), "C:\\python\\" + name.replace("+", ""), start));
    }

    assertThat(new ProcessAncestry(processes).jupyter(system, variable))
        .isEqualTo(Optional.ofNullable(jupyter));
  }
}
