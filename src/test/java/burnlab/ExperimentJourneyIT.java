package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Experiments in a real browser against the built jar, with a clean console. */
class ExperimentJourneyIT {
  @TempDir Path data;

  @Test
  void fromAnEmptyLabToATableAComparisonAndAnExperimentOfOnesOwn() {
    try (JarProcess server = JarProcess.serve(data);
        Browser browser = new Browser(true)) {
      Client client = server.client();
      browser.open(client.url("/"));
      browser.click("Run a ready-made experiment");
      browser.awaitText("Download the archive");
      assertThat(browser.find("#status").getText()).isEqualToIgnoringCase("done");
      assertThat(browser.find("#overall tbody tr").getText()).contains("best", "6 of 6");
      browser.screenshot("experiment");
      String experiment = browser.driver().getCurrentUrl();

      browser.find(".stats a").click();
      browser.find("tbody tr:nth-child(1) [name=runs]").click();
      browser.find("tbody tr:nth-child(12) [name=runs]").click();
      browser.click("Compare the ticked runs");
      browser.awaitText("2 runs compared");
      browser.find("svg.plot");
      browser.screenshot("compare");
      String comparison = browser.driver().getCurrentUrl();

      browser.open(client.url("/experiments/new"));
      browser.click("Tick or clear all shown");
      browser.awaitText("120 runs");
      browser.click("Tick or clear all shown");
      browser.type("q", "spider" + Keys.ENTER);
      Await.until("the search", () -> browser.driver().findElements(By.name("graph")).size() == 1);
      browser.find("[name=graph]").click();
      browser.type("alpha-approx.epsilon", "0.1, 0.5");
      browser.awaitText("30 runs");
      browser.screenshot("new-experiment");
      browser.type("to", "2" + Keys.ENTER);
      browser.awaitText("Download the archive");
      browser.awaitText("epsilon=0.5");

      browser
          .driver()
          .executeCdpCommand(
              "Emulation.setDeviceMetricsOverride",
              Map.of("width", 375, "height", 1600, "deviceScaleFactor", 1, "mobile", false));
      for (String url :
          List.of(
              experiment, comparison, client.url("/experiments"), client.url("/experiments/new"))) {
        browser.open(url);
        assertThat(browser.pageWidth())
            .as("the width of %s on a phone", url)
            .isLessThanOrEqualTo(375);
      }
    }
  }

  @Test
  void theFormCountsAndStartsWithoutJavaScript() {
    try (JarProcess server = JarProcess.serve(data);
        Browser browser = new Browser(false)) {
      Client client = server.client();
      browser.open(
          client.url("/experiments/new?graph=" + client.addGraph("path", EdgeLists.path(25))));
      browser.awaitText("20 runs");
      browser.type("to", "3");
      browser.click("Count the runs");
      browser.awaitText("6 runs");
      browser.type("q", "nothing" + Keys.ENTER);
      browser.find("[name=searched][value=nothing] ~ .picks");
      browser.click("Start the experiment");
      browser.awaitText("Download the archive");
      browser.awaitText("b = 5");
    }
  }
}
