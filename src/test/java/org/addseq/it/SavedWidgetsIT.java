package org.addseq.it;

import static org.addseq.it.Browser.NOTEBOOK;
import static org.addseq.it.Browser.cell;
import static org.addseq.it.WidgetsIT.press;
import static org.addseq.it.WidgetsIT.runCell;
import static org.addseq.it.WidgetsIT.type;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.addseq.view.widget.WidgetHost;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What is left of widgets once their kernel has gone: in a saved notebook, and in an export. */
@Execution(ExecutionMode.SAME_THREAD) // It shares Jupyter's folders.
class SavedWidgetsIT {
  private static final String EXPLORE = "sequence(23).explore()";
  private static final String PLAY = "sequence(15).play()";

  /** The status line of the search makes the kernel clear the cell and send its outputs again. */
  private static final String ANIMATE =
      "display(sequence(16).solve().animate()); var slow = %s.timeLimit(Duration.ofSeconds(2)).solve();"
          .formatted(Workspace.ENDLESS);

  private static final String UNTOUCHED = "sequence(7, 9).explore()";

  @Test
  void savedNotebookShowsWhatWasOnScreen() throws Exception {
    Path folder = Workspace.emptyFolder("saved widgets");
    Path notebook = Notebooks.write(folder, EXPLORE, PLAY, ANIMATE, UNTOUCHED);
    try (Program lab = new Program(Workspace.addseq("lab", folder, "--no-browser", "--port", 0));
        Browser browser = new Browser()) {
      URI address = URI.create(lab.await("(?<=JupyterLab is at )\\S+(?=\\s)"));
      browser.driver.manage().window().setSize(new Dimension(1500, 2600));
      open(browser, address, notebook);
      browser.awaitText("Java (addseq) | Idle");
      movesAndSaves(browser);
      assertThat(notebook).content().doesNotContain("model_id");

      open(browser, address, notebook);
      showsTheMovesOnce(browser);
      assertThat(browser.find(cell(3) + "form label").isDisplayed()).as("trusted").isTrue();

      open(browser, address, asSavedElsewhere(notebook));
      showsTheMovesOnce(browser);
      assertThat(browser.find(cell(3)).getDomProperty("innerHTML")).doesNotContain("<style");

      Path elsewhere = folder.resolve("elsewhere.ipynb");
      Program.succeeds(
          Workspace.command(
              Workspace.python(), "-c", "from nbformat.sign import main; main()", elsewhere));
      open(browser, address, elsewhere);
      browser.awaitText("Error displaying widget: model not found");
      showsTheMovesOnce(browser);

      exportsWithTheSanitizerOn(address);
    }
    checksWhatTheWidgetsOpenWith(notebook);
  }

  private static void open(Browser browser, URI address, Path notebook) {
    String page = "/lab/workspaces/saved/tree/" + notebook.getFileName();
    browser.driver.get(
        address.resolve(page.replace(" ", "%20") + "?reset&" + address.getQuery()).toString());
  }

  private static void movesAndSaves(Browser browser) {
    // An output that is still growing moves all below it, so a click there could miss.
    List.of(UNTOUCHED, ANIMATE, PLAY, EXPLORE).forEach(code -> runCell(browser, code));
    browser.find(cell(4) + "[class^=addseq-] img[alt*=Chosen]");
    browser.find(cell(1) + ".widget-html img[alt*=Chosen]");
    type(browser, 1, 0, "47");
    browser.find(cell(1) + ".widget-html img[alt*='Chosen: max depth 8']");
    browser.find(cell(1) + "[class^=addseq-] img[alt*='Chosen: max depth 8']");
    press(browser, "1", "1", "2", "1");
    browser.find(cell(2) + "[class^=addseq-] img[alt*='1 multiplier and 1 squarer']");
    press(browser, "Next", "Next");
    browser.find(cell(3) + "form label:nth-of-type(3) [checked]");
    showsTheMovesOnce(browser);
    assertThat(browser.driver.findElements(By.cssSelector(NOTEBOOK + "div[class^=addseq-]")))
        .hasSize(4)
        .noneMatch(WebElement::isDisplayed);

    browser.type(Keys.chord(Keys.CONTROL, "s"));
    browser.awaitText("Saving completed");
  }

  private static void showsTheMovesOnce(Browser browser) {
    browser.find(cell(4) + "img[alt*=Chosen]");
    assertThat(output(browser, 1)).containsOnlyOnce("sequence(47)").doesNotContain("23)");
    assertThat(output(browser, 2)).containsOnlyOnce("2 steps, depth 2").contains("2 + 1 = 3");
    assertThat(output(browser, 3)).containsOnlyOnce("Step 2 of 4").doesNotContain("Step 4");
    assertThat(output(browser, 4)).containsOnlyOnce("sequence(7, 9)");
    assertThat(browser.find(NOTEBOOK).getText()).doesNotContain("widget");
    assertThat(
            browser.driver.findElements(
                By.cssSelector(NOTEBOOK + ".jp-OutputArea :is(img,svg:has(.present))")))
        .filteredOn(WebElement::isDisplayed)
        .hasSize(6);
  }

  private static String output(Browser browser, int number) {
    return browser.find(cell(number) + ".jp-OutputArea").getText();
  }

  /** Returns an unsigned copy with a script and, as other servers leave it, a widget's output. */
  private static Path asSavedElsewhere(Path notebook) throws IOException {
    JsonNode copy = Kernel.JSON.readTree(notebook.toFile());
    Map<String, ?> widget =
        Map.of("text/plain", "", WidgetHost.MIME_TYPE, Map.of("model_id", "gone"));
    String code =
        "<script>void 'ran'</script><a href='data:text/html,ran' onclick='ran'></a>"
            + "<a href='javascript:void(\"ran\")'></a>";
    for (Map<String, ?> data : List.of(widget, Map.of("text/html", code))) {
      ObjectNode output = ((ArrayNode) copy.at("/cells/1/outputs")).addObject();
      output.put("output_type", "display_data").putPOJO("data", data).putObject("metadata");
    }
    Path file = notebook.resolveSibling("elsewhere.ipynb");
    Kernel.JSON.writeValue(file.toFile(), copy);
    return file;
  }

  private static void exportsWithTheSanitizerOn(URI address) throws IOException {
    String export = "/nbconvert/html/elsewhere.ipynb?sanitize_html=true&" + address.getQuery();
    try (InputStream page = address.resolve(export).toURL().openStream()) {
      var outputs = Jsoup.parse(page, "UTF-8", "").select(".jp-OutputArea-output");
      outputs.select("[hidden]").remove();
      assertThat(outputs.text())
          .contains("sequence(47)", "2 steps, depth 2", "Step 2 of 4")
          .doesNotContain("<", "{", "Step 4");
      assertThat(outputs.select("img[src^=data:image]").size()).isEqualTo(6);
      assertThat(outputs.select("a").outerHtml()).isEqualTo("<a></a>\n<a></a>");
      assertThat(outputs.select("script:containsData(ran)")).isEmpty();
    }
  }

  private static void checksWhatTheWidgetsOpenWith(Path notebook) throws IOException {
    String edited = "sequence(23).maxDepth(5).explore()";
    Files.writeString(notebook, Files.readString(notebook).replace(EXPLORE, edited));

    assertThat(Program.endsWith(1, Workspace.addseq("run", notebook, "--check")))
        .containsOnlyOnce("is stale")
        .contains("cell [1] is stale");
  }

  @Test
  void nbconvertGivesTheAnswersAndTheirPictures() throws IOException {
    Path folder = Workspace.emptyFolder("converted widgets");
    Path notebook = Notebooks.write(folder, EXPLORE, PLAY, "sequence(16).solve().animate()");

    Program.succeeds(SharingTools.command("nbconvert", "--execute", "--to", "html", notebook));

    Document page = Jsoup.parse(folder.resolve("my notes.html").toFile());
    page.select("[hidden]").remove();
    assertThat(page.select("script[type*=widget]").size()).isZero();
    var outputs = page.select(".jp-OutputArea");
    outputs.select(".jp-OutputPrompt").remove();
    assertThat(outputs.eachText())
        .satisfiesExactly(
            explorer -> assertThat(explorer).contains("6 steps", "proven optimal"),
            game -> assertThat(game).startsWith("Make 15"),
            animation -> assertThat(animation).startsWith("Step 4 of 4"));
    assertThat(outputs.stream().map(output -> output.select("img[src^=data:image]").size()))
        .containsExactly(2, 1, 1);
  }
}
