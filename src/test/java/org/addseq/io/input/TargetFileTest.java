package org.addseq.io.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.addseq.core.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files, ¶ is a line end and → a tab. */
class TargetFileTest {
  private static final Goal EXPECTED = Goal.of(23, 41, 67);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "23¶41¶67",
        "23,41,67",
        "23;41;67;¶",
        "23 41 67",
        "23 41¶67",
        "23, 41,¶67",
        "23,0¶41,0¶67,0",
        "23¶41,00¶67",
        "23,0;41,0;67,0",
        "23.0,41.0,67.0",
        "{23, 41,¶ 67}",
        "exponents = 23, 41, 67¶",
        "exponents,23,41,67",
        "Table 1¶23→41→67",
        "Table 1¶23 41 67",
        "# made in 2024¶2^5 - 9¶x^41¶0x43",
        "Größe¶\"23,0\"¶\"41,0\"¶\"67,0\"",
        "My exponents¶¶EXPONENT¶23¶¶41¶67¶¶",
        "Exponents of 2024¶n¶23,0¶41,0¶67,0",
        "Exponents, sorted¶¶name,n¶a,23¶b,41¶c,67",
        "Report;;¶;;¶name;n;note¶a;23,0;\"one; 2¶three\"¶;;¶b; 41 ;¶c;;none¶d;67;p256",
        "sep=;¶name;n¶a;=\"23\"¶b;'41¶c;67",
        ",,¶,n,¶,23,¶,41,¶,67,",
        "date,n¶2024-01-05,23¶01/02/2024,41¶5.1.2024,67",
        "name   n¶first  23¶second 41¶third  2^6 + 3",
        "```csv¶23¶41¶67¶```",
        "| n |¶| 23 |¶| 41 |¶| 67 |",
        "n,name¶\"23, 41, 67\",all",
      })
  void findsTheOnlyNumbers(String text) throws IOException {
    assertThat(read(text, null)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsEveryEncodingAndLineEnd(String encoding) throws IOException {
    List<String> marks =
        encoding.startsWith("UTF-32")
            ? List.of("\uFEFF")
            : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("");
    for (String mark : marks) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = mark + String.join(end, "Größe\tid", "23\u00A0\t1", "41\t2", "2^6+3\t3");
        Path file = Files.writeString(folder.resolve("t.txt"), text, Charset.forName(encoding));
        assertThat(TargetFile.read(file, "GRÖßE")).isEqualTo(EXPECTED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,Exponent¶1,23¶2,41¶3,67          | exponent
          2024¶id;n¶1;23,0¶2;41,0¶3;67,0      | n
          n,N¶1,23¶2,41¶3,67                  | N
          set,2023,2024¶a,1,23¶b,2,41¶c,3,67  | 2024
          1,23¶2,41¶3,67                      | B
          a,23,1¶b,41,2¶c,67,3                | B
          1 23¶2 41¶3 67                      | 2
          n¶23,41,67                          | n
          n,23,41,67                          | n
          id,1,2,3¶n,23,41,67¶m,4,5,6         | n
          """)
  void readsTheChosenColumn(String text, String column) throws IOException {
    assertThat(read(text, column)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,n¶1,23¶2,41           |   | the columns "id", "n": choose one
          id,n¶1,23                |   | the columns "id", "n"
          1,23¶2,41                |   | the columns "A", "B"
          id,n¶1,abc¶2,def¶3,67    |   | the columns "id", "n"
          id,n¶1,23¶2,41           | m | no column "m": its numbers are in "id", "n"
          n,n¶1,23                 | n | 2 columns named "n"
          name,n¶a,23              | name | "a" in row 2, column "name" of t.csv is not a number
          n¶23¶¶41.5               |   | "41.5" in row 4 of t.csv is not a whole number
          23¶41,5¶67               |   | "41,5" in row 2 of t.csv is not a whole number
          23,0¶41,5                |   | "41,5" in row 2
          23¶forty¶67              |   | "forty" in row 2 of t.csv is not a number
          23,forty,67              |   | "forty" in row 1, column "B"
          2O¶41¶67                 |   | "2O" in row 1
          Exponent¶about 23¶41     |   | "about 23" in row 2
          n¶twenty¶41              |   | "twenty" in row 2
          n¶#REF!¶41               |   | "#REF!" in row 2
          name,n¶a,twenty¶b,41     |   | "twenty" in row 2, column "n"
          name,n¶¶a,twenty¶b,41    | n | "twenty" in row 3, column "n"
          23¶forty¶¶67             | forty | "forty"
          n¶23¶2024-01-05          |   | "2024-01-05" in row 3
          n¶23¶1.15792E+77         |   | "1.15792E+77" in row 3 of t.csv may have lost digits
          n¶1,15792E+77            |   | in row 2 of t.csv may have lost digits
          n¶18446744073709600000   |   | may have lost digits
          n¶23¶1,024               |   | the number 1024 or the decimal 1.024
          n¶23¶65 537              |   | the number 65537 or the list 65, 537
          65,537                   |   | the number 65537 or the list 65, 537
          1,024                    |   | the number 1024 or the list 1, 24
          name,n¶a,23¶b,1,024      | n | Row 3 of t.csv has more cells than the header
          name,n¶a,23¶Total,23     |   | Row 3 of t.csv is a total
          n¶23¶0                   |   | "0" in row 3
          n¶23¶"41¶67              |   | quotation mark in row 3
          name,n                   |   | no numbers in t.csv
          ¶                        |   | no numbers in t.csv
          {"format": "addseq"}     |   | load(path)
          """)
  void refusesWithTheRowAndTheFix(String text, String column, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text, column))
        .withMessageContaining(message);
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    assertRefused(bytes("PK\3\4\24\0"), "save it as CSV");
    assertRefused(bytes("\u00D0\u00CF\21\u00E0\u00A1"), "workbook");
    assertRefused(Files.createDirectory(folder.resolve("old.numbers")), "workbook");
    assertRefused(bytes("{\\rtf1 23}"), "not plain text");
    assertRefused(bytes("\u0089PNG\r\n\32\n\0\0\0\rIHDR"), "not plain text");
    assertRefused(folder, "is a folder");
    assertRefused(folder.resolve("absent.csv"), "There is no file");
  }

  @Test
  void keepsItsLimits() throws IOException {
    String most =
        IntStream.rangeClosed(1, 10_000).mapToObj(n -> n + "\n").collect(Collectors.joining());

    assertThat(TargetFile.read(bytes(most), null).targets()).hasSize(10_000);
    assertRefused(bytes(most + "10001"), "in row 10001 of t.csv goes past the limit");
    assertRefused(bytes("7\n".repeat(5_300_000)), "10 MB");
    assertRefused(bytes("7,".repeat(100_000)), "100000 cells");
  }

  private Goal read(String text, String column) throws IOException {
    String content = text.replace('¶', '\n').replace('→', '\t');
    return TargetFile.read(Files.writeString(folder.resolve("t.csv"), content), column);
  }

  private Path bytes(String content) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), content, ISO_8859_1);
  }

  private static void assertRefused(Path file, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TargetFile.read(file, null))
        .withMessageContaining(message);
  }
}
