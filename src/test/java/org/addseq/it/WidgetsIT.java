package org.addseq.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The widgets in a real browser, and the pictures that stand in for them in an exported page. */
class WidgetsIT {
  private static final String EXPLORE = "sequence(31, 38, 39, 43, 51, 55, 56).explore()";

  @Test
  void userWorksTheWidgetsInJupyterLab() throws Exception {
    Path folder = Workspace.emptyFolder("widgets");
    String name = Notebooks.write(folder, EXPLORE).getFileName().toString();
    try (Program lab = new Program(Workspace.addseq("lab", folder, "--no-browser", "--port", 0));
        Browser browser = new Browser()) {
      URI address = URI.create(lab.await("(?<=JupyterLab is at )\\S+(?=\\s)"));
      String page = "/lab/workspaces/widgets/tree/" + name.replace(" ", "%20");
      browser.driver.get(address.resolve(page + "?reset&" + address.getQuery()).toString());
      browser.awaitText("Java (addseq) | Idle");
      explores(browser);
    }
  }

  private static void explores(Browser browser) {
    runCell(browser, 0);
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

  private static void runCell(Browser browser, int index) {
    browser.driver.findElements(By.cssSelector(".jp-CodeCell .cm-content")).get(index).click();
    browser.type(Keys.chord(Keys.CONTROL, Keys.ENTER));
  }
}
