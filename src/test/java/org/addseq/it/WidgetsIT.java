package org.addseq.it;

import static org.addseq.it.Browser.cell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The widgets in a real browser, and the pictures that stand in for them in an exported page. */
@Execution(ExecutionMode.SAME_THREAD) // It shares Jupyter's folders.
class WidgetsIT {
  private static final String EXPLORE = "sequence(31, 38, 39, 43, 51, 55, 56).explore()";
  private static final String WEIGHTED = "sequence(\"2^5 - 9\").minimizeCost(3, 1).maxDepth(900)";
  private static final String ENDLESS = Workspace.ENDLESS + ".explore()";
  private static final String PLAY = "sequence(15).play()";
  private static final String ANIMATE = "sequence(16).solve().animate()";
  private static final String TALL = "sequence(1000003).methods().solution(\"binary\").animate()";
  private static final String BROAD = "sequence(\"1..40\").solve().animate()";
  private static final String WIDE = "sequence(\"1..64\").solve().diagram()";

  @Test
  void userWorksTheWidgetsInJupyterLab() throws Exception {
    Path folder = Workspace.emptyFolder("widgets");
    String name =
        Notebooks.write(
                folder, EXPLORE, WEIGHTED + ".explore()", ENDLESS, PLAY, ANIMATE, WIDE, TALL, BROAD)
            .getFileName()
            .toString();
    try (Program lab = new Program(Workspace.addseq("lab", folder, "--no-browser", "--port", 0));
        Browser browser = new Browser()) {
      URI address = URI.create(lab.await("(?<=JupyterLab is at )\\S+(?=\\s)"));
      String page = "/lab/workspaces/widgets/tree/" + name.replace(" ", "%20");
      browser.driver.get(address.resolve(page + "?reset&" + address.getQuery()).toString());
      browser.awaitText("Java (addseq) | Idle");
      explores(browser);
      typesValues(browser);
      stopsASearch(browser);
      plays(browser);
      animates(browser);
      seesAllOfAWideCircuit(browser);
      browser.driver.manage().window().setSize(new Dimension(1024, 768));
      keepsEachStepInView(browser, 7, TALL, 27);
      keepsEachStepInView(browser, 8, BROAD, 39);
    }
    assertThat(folder.resolve("03-lesson.ipynb"))
        .hasSameBinaryContentAs(Path.of("notebooks/03-lesson.ipynb"));
    assertThat(folder).isDirectoryNotContaining("glob:**teacher*");
  }

  private static void plays(Browser browser) {
    runCell(browser, PLAY);
    button(browser, "1").sendKeys(Keys.ENTER, Keys.ENTER);
    button(browser, "2");
    assertThat(browser.driver.switchTo().activeElement()).isEqualTo(button(browser, "1"));
    browser.type(Keys.SPACE);
    browser.type(Keys.TAB);
    browser.type(Keys.SPACE);
    button(browser, "3");
    assertThat(browser.driver.switchTo().activeElement()).isEqualTo(button(browser, "2"));

    press(browser, "2", "2");
    button(browser, "4");
    press(browser, "Hint");
    browser.awaitText("Undo 1 step");
    press(browser, "Undo");
    browser.awaitText("2 steps, depth 2");
    press(browser, "3", "3", "6", "6", "12", "3");
    browser.awaitText("Well done: it is proven that no sequence is shorter.");
    browser.find("img[alt^='Circuit of 2 multipliers and 3 squarers in depth 5']");
  }

  private static void animates(Browser browser) {
    runCell(browser, ANIMATE);
    press(browser, "Next", "Next");
    awaitFrame(browser, "4 = 2 + 2");
    Rectangle card = browser.find(".widget-html svg").getRect();
    press(browser, "Back");
    awaitFrame(browser, "2 = 1 + 1");
    press(browser, "Play");
    awaitFrame(browser, "16 = 8 + 8");
    assertThat(browser.find(".widget-html svg").getSize()).isEqualTo(card.getDimension());
  }

  /** A part is in view if it is what a click on it would hit. */
  private static void keepsEachStepInView(Browser browser, int cell, String code, int steps) {
    runCell(browser, code);
    WebElement next = browser.find(cell(cell) + "button.jupyter-button:nth-child(2)");
    WebElement frame = browser.find(cell(cell) + ".widget-html:has(svg)");
    for (int step = 1; step <= steps; step++) {
      browser.driver.executeScript("arguments[0].click()", next);
      awaitFrame(browser, "Step %s of %s".formatted(step, steps));
      Object hidden =
          browser.driver.executeScript(
              """
              const [next, frame] = arguments;
              next.scrollIntoView();
              const gate = frame.querySelector('rect.present + g text');
              return [next, frame.querySelector('strong'), gate].filter(part => {
                const box = part.getBoundingClientRect();
                const hit = x => part.contains(document.elementFromPoint(x, box.y + box.height / 2));
                return box.height < 12 || !hit(box.left + 2) || !hit(box.right - 2);
              }).map(part => part.textContent);
              """,
              next,
              frame);
      assertThat(hidden).as("out of view at step %s of %s", step, code).isEqualTo(List.of());
    }
  }

  /** The hidden picture holds every frame, so only the live widget tells which one shows. */
  private static void awaitFrame(Browser browser, String sum) {
    browser.driver.findElement(
        By.xpath("//*[contains(@class, 'widget-html')]//*[text()='" + sum + "']"));
  }

  private static void seesAllOfAWideCircuit(Browser browser) {
    runCell(browser, WIDE);
    browser.driver.manage().window().setSize(new Dimension(900, 1100));
    Rectangle image = browser.find("img[alt*='64 in all']").getRect();
    assertThat(image.x + image.width).isBetween(500, 900);
  }

  static void press(Browser browser, String... labels) {
    for (String label : labels) {
      button(browser, label).click();
    }
  }

  private static WebElement button(Browser browser, String label) {
    return browser.driver.findElement(By.xpath("//button[text()='" + label + "']"));
  }

  private static void explores(Browser browser) {
    runCell(browser, EXPLORE);
    browser.find("img[alt*='Chosen: max depth 9']");
    assertThat(code(browser, 1)).isEqualTo(EXPLORE.replace(".explore()", ""));
    WebElement handle = browser.find(cell(1) + ".noUi-handle");
    new Actions(browser.driver).clickAndHold(handle).moveByOffset(-250, 0).release().perform();
    browser.find("img[alt*='Chosen: max depth 6']");
    assertThat(browser.find(".jp-OutputArea").getText())
        .contains("17 steps", "sequence(31, 38, 39, 43, 51, 55, 56).maxDepth(6)");

    type(browser, 1, 0, "15");
    browser.awaitText("sequence(15).maxDepth(6)");
    type(browser, 1, 0, "2^20");
    browser.find("img[alt*='Chosen: max depth 20']");
    assertThat(code(browser, 1)).isEqualTo("sequence(\"2^20\")");
    assertThat(boxes(browser, 1)).containsExactly("2^20", "none", "1");
    handle.sendKeys(Keys.ARROW_LEFT);
    browser.awaitText("sequence(\"2^20\").maxDepth(20)");
    handle.sendKeys(Keys.ARROW_RIGHT);
    browser.awaitText("sequence(\"2^20\")");
  }

  /** A move that the browser made up would reach the kernel before the typing, and show in it. */
  private static void typesValues(Browser browser) {
    runCell(browser, WEIGHTED + ".explore()");
    browser.find(cell(2) + "img[alt*='Chosen']");
    assertThat(boxes(browser, 2)).containsExactly("2^5 - 9", "900", "1");
    assertThat(code(browser, 2)).isEqualTo(WEIGHTED);

    type(browser, 2, 2, "0.333");
    browser.awaitText("sequence(\"2^5 - 9\").minimizeCost(3, 0.333).maxDepth(900)");
    type(browser, 2, 1, "77");
    browser.awaitText("sequence(\"2^5 - 9\").minimizeCost(3, 0.333).maxDepth(77)");
  }

  private static void stopsASearch(Browser browser) {
    runCell(browser, ENDLESS);
    By searching = By.xpath("//*[contains(text(), 'the search goes on')]");
    browser.driver.findElement(searching);
    browser.awaitText("Java (addseq) | Idle");
    browser.find("[data-command='notebook:interrupt-kernel']").click();
    browser.awaitText("Stopped.");
    type(browser, 3, 0, "555013, 765433, 987659, 1000033");
    browser.driver.findElement(By.xpath("//code[contains(text(), '1000033')]"));
    browser.driver.findElement(searching);
    assertThat(browser.find(".jp-Notebook").getText()).doesNotContain("Stopped.");

    browser.find(cell(3) + ".cm-content").click();
    browser.type(
        Keys.chord(Keys.CONTROL, "a"),
        "while (%s) Thread.sleep(10); \"ended\".toUpperCase()".formatted(Kernel.EXPLORES));
    browser.type(Keys.chord(Keys.CONTROL, Keys.ENTER));
    browser.awaitText("ENDED");
  }

  /** Replaces the text of an explorer's box. */
  static void type(Browser browser, int cell, int box, String text) {
    browser
        .driver
        .findElements(By.cssSelector(cell(cell) + ".widget-text input"))
        .get(box)
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  private static List<String> boxes(Browser browser, int cell) {
    return browser.driver.findElements(By.cssSelector(cell(cell) + ".widget-text input")).stream()
        .map(box -> box.getDomProperty("value"))
        .toList();
  }

  private static String code(Browser browser, int cell) {
    return browser.find(cell(cell) + ".widget-html code[style]").getText();
  }

  @Test
  void theDepthControlOfAnExportedPageNeedsNoKernel() throws IOException {
    Path folder = Workspace.emptyFolder("widget page");
    Path notebook = Notebooks.write(folder, EXPLORE);
    Path page = folder.resolve("page.html");
    Program.succeeds(Workspace.addseq("run", notebook, "--update", "--html", page));
    assertThat(notebook).content().doesNotContain("model_id");

    try (Browser browser = new Browser()) {
      browser.driver.get(page.toUri().toString());
      assertThat(browser.find("form").getText()).contains("13 steps").doesNotContain("17 steps");
      browser.find("form label").click();
      assertThat(browser.find("form").getText()).contains("17 steps").doesNotContain("13 steps");
    }
  }

  static void runCell(Browser browser, String code) {
    browser.driver.findElement(By.xpath("//*[@role='textbox'][.='" + code + "']")).click();
    browser.type(Keys.chord(Keys.CONTROL, Keys.ENTER));
  }
}
