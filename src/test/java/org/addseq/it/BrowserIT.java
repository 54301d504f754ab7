package org.addseq.it;

import static org.addseq.it.Browser.NOTEBOOK;
import static org.addseq.it.Browser.cell;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** The lab command, from the jar alone, in a real browser. It takes the README's picture. */
@Execution(ExecutionMode.SAME_THREAD) // It shares Jupyter's folders.
class BrowserIT {
  private static final String IDLE = "Java (addseq) | Idle";
  private static final int MARGIN = 10;

  private static Path folder;
  private static Program lab;
  private static URI address;

  @BeforeAll
  static void startLab() throws IOException, InterruptedException {
    folder = Workspace.emptyFolder("lab");
    Files.writeString(folder.resolve("03-lesson.ipynb"), "my own edits");
    // Settings that would open the server to anyone must not win.
    Files.writeString(
        Workspace.emptyFolder("jupyter config").resolve("jupyter_server_config.json"),
        "{\"IdentityProvider\": {\"token\": \"\"}, \"ServerApp\": {\"ip\": \"127.0.0.2\"}}");
    lab = new Program(Workspace.addseq("lab", folder, "--no-browser", "--port", 0));
    address = URI.create(lab.await("(?<=JupyterLab is at )\\S+(?=\\s)"));
  }

  @AfterAll
  static void stoppingLabEndsJupyterAndItsKernels() throws IOException {
    List<ProcessHandle> started = lab.descendants();
    lab.close();
    assertThat(started).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void serverIsOnLoopbackAndRefusesARequestWithoutTheToken() throws Exception {
    assertThat(address.getHost()).isEqualTo("127.0.0.1");
    assertThat(status("/api/contents")).isEqualTo(403);
    assertThat(status("/api/contents?token=wrong")).isEqualTo(403);
    assertThat(status("/api/contents?" + address.getQuery())).isEqualTo(200);
  }

  @Test
  void folderGetsTheTourAndKeepsEdits() {
    assertThat(folder.resolve("01-tour.ipynb"))
        .hasSameBinaryContentAs(Path.of("notebooks/01-tour.ipynb"));
    assertThat(folder.resolve("03-lesson.ipynb")).hasContent("my own edits");
  }

  @Test
  void userSolvesStopsAndCompletes() throws IOException {
    Path blank = Notebooks.write(folder, "");
    try (Browser browser = new Browser()) {
      browser.driver.get(address.toString());
      browser.awaitText(IDLE);
      assertThat(browser.find(NOTEBOOK + "h1").getText()).isNotEmpty();

      String name = blank.getFileName().toString().replace(" ", "%20");
      browser.driver.get(address.resolve("/lab/workspaces/blank/tree/" + name).toString());
      browser.awaitText(IDLE);
      typesTheOpeningLine(browser);
      stopsALongSolve(browser);
      completesWithTab(browser);
    }
  }

  private static void typesTheOpeningLine(Browser browser) throws IOException {
    enter(browser, 1, Workspace.OPENING_LINE, Keys.chord(Keys.SHIFT, Keys.ENTER));

    WebElement chart = browser.find(cell(1) + ".jp-OutputArea img[src^='data:image/png']");
    assertThat(chart.getDomAttribute("alt")).containsIgnoringCase("depth");
    assertThat(chart.getSize().getWidth()).isGreaterThan(300);
    assertThat(browser.find(cell(1) + ".jp-OutputArea table").getText()).contains("23", "41", "67");
    assertThat(browser.find(cell(1) + ".jp-OutputArea").getText())
        .containsIgnoringCase("cost 15")
        .containsIgnoringCase("proven optimal");
    browser.awaitText(IDLE);
    takeReadmePicture(browser);
  }

  /** Sets the chart beside the table and cuts below them, to fit a README's first screen. */
  private static void takeReadmePicture(Browser browser) throws IOException {
    browser.driver.executeScript(
        """
        const area = arguments[0];
        area.style.display = 'flex';
        area.style.gap = '1.5em';
        area.querySelectorAll('.jp-OutputArea-child').forEach((output, i) => {
          output.style.width = 'auto';
          output.style.flex = i ? 'none' : '1';
          if (i) output.querySelector('.jp-OutputPrompt').style.display = 'none';
        });
        """,
        browser.find(cell(1) + ".jp-OutputArea"));
    Rectangle cell = browser.find(cell(1)).getRect();
    Rectangle table = browser.find(cell(1) + "table").getRect();
    BufferedImage picture = ImageIO.read(browser.find(cell(1)).getScreenshotAs(OutputType.FILE));
    int height = (table.y + table.height + MARGIN - cell.y) * picture.getWidth() / cell.width;
    ImageIO.write(
        picture.getSubimage(0, 0, picture.getWidth(), height),
        "png",
        Workspace.TARGET.resolve("opening-line.png").toFile());
  }

  private static void stopsALongSolve(Browser browser) {
    enter(browser, 2, Workspace.ENDLESS, Keys.chord(Keys.SHIFT, Keys.ENTER));
    browser.find(cell(2) + ".jp-OutputArea progress");

    browser.find(NOTEBOOK + "[data-command='notebook:interrupt-kernel']").click();

    browser.find(cell(2) + "[data-mime-type='application/vnd.jupyter.stderr']");
    assertThat(browser.texts(cell(2) + ".jp-OutputArea-output"))
        .satisfiesExactly(
            best -> assertThat(best).startsWith("Stopped.").contains("not proven optimal"),
            stop -> assertThat(stop).startsWith("Stopped. Your variables are kept."));
  }

  private static void completesWithTab(Browser browser) {
    enter(browser, 3, "sequence(23).minim");
    browser.type(Keys.TAB);

    assertThat(browser.texts(".jp-Completer:not(.lm-mod-hidden) .jp-Completer-match"))
        .contains("minimizeCost(", "minimizeDepth()", "minimizeLength()");
  }

  private static void enter(Browser browser, int number, CharSequence... keys) {
    browser.find(cell(number) + ".cm-content").click();
    browser.type(keys);
  }

  private static int status(String path) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(address.resolve(path)).build();
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    return client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
  }
}
