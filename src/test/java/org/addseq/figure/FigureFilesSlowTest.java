package org.addseq.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.addseq.AddSeq.compare;
import static org.addseq.AddSeq.polynomial;
import static org.addseq.AddSeq.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.addseq.Charts;
import org.addseq.Engine;
import org.addseq.Polynomial;
import org.addseq.Problem;
import org.addseq.core.Numbers;
import org.addseq.core.Outcome;
import org.addseq.testing.DisplayExamples;
import org.addseq.view.chart.ChartBuilder;
import org.addseq.view.diagram.DiagramView;
import org.addseq.view.page.Palette;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.general.DefaultPieDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class FigureFilesSlowTest {
  private static final String TITLE = "⌈log₂ n⌉ × x² … Цепь <b> & λ";

  @TempDir Path folder;

  @Test
  void aChartKeepsItsTextAndItsLinesInEveryFormat() throws IOException {
    assertSaves(file -> Charts.save(chart(TITLE), file), TITLE);
  }

  @Test
  void resultsSaveTheirFigures() throws IOException {
    assertSaves(sequence(23).solve().diagram()::save, "critical path");
    assertSaves(sequence(15).methods()::save, "Textbook methods");
    assertSaves(sequence(8).bounds()::save, "Schönhage");
  }

  @Test
  void everyFigureNamesItsProblemAndWhatIsProven() throws IOException {
    Problem problem = sequence(11, 29).minimizeCost(3, 2).engine(Engine.SEARCH);
    String named = "Targets 11, 29; a multiplier costs 3, a squarer 2";
    assertThat(words(problem.maxDepth(6).solve()::save))
        .contains(named + "; depth at most 6.", "proven optimal by");
    assertThat(words(problem.tradeoff()::save)).contains(named, "proven optimal");
    assertThat(words(problem.methods()::save)).contains(named, "The optimum is proven by");
    assertThat(words(compare(problem, sequence(31).allowSubtraction())::save))
        .contains("(a) " + named, "(b) Target 31; with subtraction. Every", "all proven optimal");
    assertThat(words(sequence(8).bounds()::save)).contains("1 to 8, all proven", "l(8) = 3.");
    assertThat(words(sequence(62).modulo(66).solve()::save))
        .contains("Target 62 modulo 66.", "128 serves for 62");
    Polynomial cubic = polynomial("3x^3 - 5x + 9").minimizeCost(3, 2).maxDepth(4);
    assertThat(List.of(words(cubic.tradeoff()::save), words(cubic.diagram()::save)))
        .allSatisfy(
            words ->
                assertThat(words)
                    .contains("3x^3 − 5x + 9", "costs 3, a squarer 2", "depth at most 4")
                    .contains("proven optimal", "another scheme may"));
  }

  @Test
  void aLongTargetIsSpelledAndOtherNamesAreExplained() {
    assertThat(texts(DiagramView.figure(DisplayExamples.curve25519())))
        .contains("2255 − 21", "The optimum is between 257 and 268 steps.")
        .anyMatch(line -> line.startsWith("Target 2^255 − 21."))
        .noneMatch(label -> label.matches("t[0-9]+"));

    Outcome random = DisplayExamples.windowed(DisplayExamples.randomGoal(1, 1, 70), 3);
    List<String> texts = texts(DiagramView.figure(random));
    assertThat(texts)
        .contains(Numbers.brief(random.goal().largest()))
        .doesNotContain("t" + random.sequence().length());
    assertThat(String.join(" ", texts))
        .containsPattern("t([0-9]+) is the result of step \\1")
        .contains("a run of k squarers", "not proven optimal");
  }

  /** Returns the words on a saved page, after checking that none runs off it. */
  private String words(Consumer<String> save) throws IOException {
    Path file = folder.resolve("figure.pdf");
    save.accept(file.toString());
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDRectangle page = pdf.getPage(0).getMediaBox();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              assertThat(letter.getX()).isBetween(0f, page.getWidth() - letter.getWidth());
              assertThat(letter.getY()).isBetween(0f, page.getHeight());
              super.processTextPosition(letter);
            }
          };
      return reader.getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private void assertSaves(Consumer<String> save, String text) throws IOException {
    for (String ending : List.of("svg", "png", "PDF")) {
      save.accept(folder.resolve("first." + ending).toString());
      save.accept(folder.resolve("second." + ending).toString());
      assertThat(folder.resolve("second." + ending))
          .hasSameBinaryContentAs(folder.resolve("first." + ending));
    }
    assertThat(texts(folder.resolve("first.svg"))).contains(text);
    BufferedImage png = ImageIO.read(folder.resolve("first.png").toFile());
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("first.PDF").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(text);
      BufferedImage page = new PDFRenderer(pdf).renderImage(0, 3);
      assertThat(page.getWidth()).isEqualTo(png.getWidth());
      assertThat(bluePixels(png)).isGreaterThan(1000);
      assertThat(bluePixels(page) / (double) bluePixels(png)).isBetween(0.7, 1.3);
    }
  }

  @Test
  void aChartOfTheUsersOwnMayHoldAnImage() throws IOException {
    DefaultPieDataset<String> slices = new DefaultPieDataset<>();
    slices.setValue("squarers", 3);
    JFreeChart pie = ChartFactory.createPieChart("a\0b", slices);
    pie.setBackgroundImage(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB));
    Charts.save(pie, folder.resolve("pie.svg"));
    assertThat(texts(folder.resolve("pie.svg"))).contains("ab", "squarers");
    assertThat(folder.resolve("pie.svg")).content(UTF_8).contains("data:image/png;base64,iVBOR");
  }

  @Test
  void aRefusalLeavesTheOldFile() throws IOException {
    Path jpeg = Files.writeString(folder.resolve("old.jpg"), "old");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.save(chart(""), jpeg))
        .withMessageContainingAll("old.jpg", ".svg, .png or .pdf");
    assertThat(jpeg).hasContent("old");

    // Unicode has not assigned this character, so no font has it.
    JFreeChart unknown = chart(Character.toString(0x50000));
    Path pdf = Files.writeString(folder.resolve("old.pdf"), "old");
    assertThatIllegalStateException()
        .isThrownBy(() -> Charts.save(unknown, pdf))
        .withMessageContainingAll("U+50000", "save as .svg");
    assertThat(pdf).hasContent("old");
    Charts.save(unknown, folder.resolve("new.svg"));
    assertThat(texts(folder.resolve("new.svg"))).contains(Character.toString(0x50000));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsOnlyADiagramSavesAndOnlyAsSvg() throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            SavesFigures.class.getName());
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = java.directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .anyMatch(line -> line.startsWith("A picture is left out of Word and PDF"))
        .filteredOn(line -> line.contains("apt install fontconfig"))
        .hasSize(2);
    assertThat(process.waitFor()).isZero();
    assertThat(folder.toFile().list()).contains("a.svg").doesNotContain("b.pdf", "c.svg");
  }

  private static JFreeChart chart(String title) {
    return new ChartBuilder(title, "x", "y").series("y", 1, 4, 2).lines(1, 2, 3);
  }

  private static List<String> texts(Path svg) throws IOException {
    return texts(Files.readString(svg));
  }

  private static List<String> texts(String svg) {
    NodeList all = Xml.parse(svg).getElementsByTagName("text");
    return IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getTextContent()).toList();
  }

  private static long bluePixels(BufferedImage image) {
    int width = image.getWidth();
    return IntStream.of(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> (pixel & 0xFFFFFF) == Palette.BLUE.rgb())
        .count();
  }

  static final class SavesFigures {
    private SavesFigures() {}

    public static void main(String[] args) {
      String circuit = new DiagramView(DisplayExamples.opening()).output().html();
      System.out.println(DocumentPicture.of(circuit).orElseThrow().text());
      for (Runnable save :
          List.<Runnable>of(
              () -> sequence(1024).solve().diagram().save("a.svg"),
              () -> sequence(1024).solve().diagram().save("b.pdf"),
              () -> sequence(4).bounds().save("c.svg"))) {
        try {
          save.run();
        } catch (IllegalStateException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
