package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The widgets in a real browser, and the pictures that stand in for them in an exported page. */
class WidgetsIT {
  private static final String EXPLORE = "sequence(31, 38, 39, 43, 51, 55, 56).explore()";
  private static final String PLAY = "sequence(15).play()";
  private static final String ANIMATE = "sequence(16).solve().animate()";
  private static final String WIDE = "sequence(\"1..64\").solve().diagram()";

  @Test
  void userWorksTheWidgetsInJupyterLab() throws Exception {
    Path folder = Workspace.emptyFolder("widgets");
    String name = Notebooks.write(folder, EXPLORE, PLAY, ANIMATE, WIDE).getFileName().toString();
    try (Program lab = new Program(Workspace.addseq("lab", folder, "--no-browser", "--port", 0));
        Browser browser = new Browser()) {
      URI address = URI.create(lab.await("(?<=JupyterLab is at )\\S+(?=\\s)"));
      String page = "/lab/workspaces/widgets/tree/" + name.replace(" ", "%20");
      browser.driver.get(address.resolve(page + "?reset&" + address.getQuery()).toString());
      browser.awaitText("Java (addseq) | Idle");
      explores(browser);
      plays(browser);
      animates(browser);
      seesAllOfAWideCircuit(browser);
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
    browser.awaitText("4 = 2 + 2");
    Rectangle card = browser.find(".widget-html svg").getRect();
    press(browser, "Back");
    browser.awaitText("2 = 1 + 1");
    press(browser, "Play");
    browser.awaitText("16 = 8 + 8");
    assertThat(browser.find(".widget-html svg").getSize()).isEqualTo(card.getDimension());
  }

  private static void seesAllOfAWideCircuit(Browser browser) {
    runCell(browser, WIDE);
    browser.driver.manage().window().setSize(new Dimension(900, 1100));
    Rectangle image = browser.find("img[alt*='64 in all']").getRect();
    assertThat(image.x + image.width).isBetween(500, 900);
  }

  private static void press(Browser browser, String... labels) {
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
    WebElement handle = browser.find(".widget-slider .noUi-handle");
    new Actions(browser.driver).clickAndHold(handle).moveByOffset(-200, 0).release().perform();
    browser.find("img[alt*='Chosen: max depth 6']");
    assertThat(browser.find(".jp-OutputArea").getText())
        .contains("17 steps", "sequence(31, 38, 39, 43, 51, 55, 56).maxDepth(6)");

    browser.find(".widget-text input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "15");
    browser.awaitText("sequence(15).maxDepth(6)");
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

  private static void runCell(Browser browser, String code) {
    browser.driver.findElement(By.xpath("//*[@role='textbox'][.='" + code + "']")).click();
    browser.type(Keys.chord(Keys.CONTROL, Keys.ENTER));
  }
}
