package org.addseq.kernel.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.addseq.view.Output;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class RemarkTest {
  @Test
  void caretsStandUnderThePlaceWithoutAnyColour() {
    Remark remark = new Remark("Write `3 * n`.", "int n = 5;\n\tl(3n)", 14, 16);

    assertThat(plain(remark)).containsExactly("line 2:   l(3n)", "            ^^", "Write 3 * n.");
    assertThat(String.join("", remark.traceback())).doesNotContainPattern("\u001b\\[[\\d;]*\\d\\d");
  }

  @Test
  void longLineIsClippedAroundThePlace() {
    String cell = "1, ".repeat(500) + "6 12" + ", 1".repeat(500);
    List<String> lines = plain(new Remark("A comma is missing.", cell, 1500, 1504));

    assertThat(lines.get(0)).hasSizeLessThan(100).startsWith("…").endsWith("…");
    assertThat(lines.get(0).indexOf("6 12")).isEqualTo(lines.get(1).indexOf("^^^^"));
  }

  @Test
  void remarkWithoutAPlaceIsJustItsSentence() {
    assertThat(plain(new Remark("Too deep.", "((1))", -1, -1))).containsExactly("Too deep.");
  }

  @Test
  void warningKeepsTheUsersTextAsText() {
    Output warning = new Remark("Write `1L<<b`.", "f(\"<b>\", 1<<b)", 9, 13).warning();

    assertThat(warning.text()).startsWith("Warning: Write 1L<<b.").endsWith("^^^^");
    assertThat(Jsoup.parse(warning.data().get("text/html")).text())
        .isEqualTo("Warning: Write 1L<<b. f(\"<b>\", 1<<b)");
  }

  private static List<String> plain(Remark remark) {
    return remark.traceback().stream().map(line -> line.replaceAll("\u001b\\[.*?m", "")).toList();
  }
}
