package org.addseq.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lemma 5 : 15, 15.cert, 0, Proven optimal: 5 steps",
    "lemma 6 : 15, 15.cert, 2, Rejected at line 9",
    "'', 15.cert, 3, Rejected as a proof of optimality",
    "'', 16.cert, 2, There is no file"
  })
  void onlyAWholeProofEndsWith0(String lastLine, String file, int code, String verdict)
      throws IOException {
    String whole = Files.readString(Path.of("src/test/resources/certificates/fifteen.cert"));
    Files.writeString(folder.resolve("15.cert"), whole.replace("lemma 5 : 15", lastLine));
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said, true);

    assertThat(
            VerifyCommand.create()
                .setOut(both)
                .setErr(both)
                .execute(folder.resolve(file).toString()))
        .isEqualTo(code);
    assertThat(said.toString()).startsWith(verdict);
  }
}
