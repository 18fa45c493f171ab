package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

/** The main journeys, in a real browser against the built jar, with a clean console. */
class JourneysIT {
  @TempDir Path data;

  @Test
  void anUploadedNetworkIsProvedAndItsLinkOutlivesTheProcess() {
    Path tvshow = Needs.sharedFolder().resolve("graphs/tvshow.mtx").toAbsolutePath().normalize();
    try (Browser browser = new Browser(true)) {
      String permalink;
      try (JarProcess server = JarProcess.serve(data)) {
        browser.open(server.client().url("/"));
        browser.screenshot("empty");
        browser.find("[name=file]").sendKeys(tvshow.toString());
        browser.click("Add the graph");
        browser.awaitText("3,892");
        browser.click("Burn this graph");
        browser.awaitText("b = 9");
        permalink = URI.create(browser.driver().getCurrentUrl()).getPath();
        browser.find(".fire[data-state=ready]");
        browser.leave();
      }
      try (JarProcess server = JarProcess.serve(data)) {
        browser.open(server.client().url(permalink));
        browser.awaitText("verified and proved optimal");
        browser.find(".fire[data-state=ready]");
        browser.screenshot("tvshow");
        browser.leave();
      }
    }
  }

  @Test
  void anExampleBurnsInTwoClicksAndPlaysByKeyboard() {
    try (JarProcess server = JarProcess.serve(data);
        Browser browser = new Browser(true)) {
      Client client = server.client();
      browser.open(client.url("/"));
      browser.click("karate club");
      browser.click("Burn this graph");
      browser.awaitText("b = 3");
      browser.find(".fire[data-state=ready]");
      String finished = browser.find("[data-part=status]").getText();
      browser.find("[data-part=step]").sendKeys(Keys.ARROW_LEFT);
      Await.until(
          "an earlier step", () -> !browser.find("[data-part=status]").getText().equals(finished));
      browser.click("Run again");
      browser.awaitText("came out identical");

      String run = URI.create(browser.driver().getCurrentUrl()).getPath();
      browser.click("karate");
      browser.click("Algorithm and settings");
      browser.find("[name=algorithm][value=reduce-subdivision]").click();
      browser.click("Burn this graph");
      browser.awaitText("Dominating set");
      String reduction = URI.create(browser.driver().getCurrentUrl()).getPath();

      browser.find("[data-theme-toggle]").click();
      browser
          .driver()
          .executeCdpCommand(
              "Emulation.setDeviceMetricsOverride",
              Map.of("width", 375, "height", 1600, "deviceScaleFactor", 1, "mobile", false));
      for (String path :
          List.of("/", "/graphs", "/graphs/new", "/runs", "/queue", run, reduction)) {
        browser.open(client.url(path));
        assertThat(browser.find("html").getDomAttribute("data-theme")).isEqualTo("dark");
        assertThat(browser.pageWidth())
            .as("the width of %s on a phone", path)
            .isLessThanOrEqualTo(375);
      }
      browser.open(client.url("/runs"));
      Rectangle length = browser.find(".runs th.num").getRect();
      assertThat(length.x + length.width).as("the end of the column Length").isLessThan(375);
      browser.open(client.url(run));
      Rectangle play = browser.find(".fire[data-state=ready] [data-part=play]").getRect();
      assertThat(play.y + play.height).as("the foot of Play on a phone").isLessThan(667);
    }
  }

  @Test
  void theBoundsShowLiveUntilTheRunIsCancelled() {
    try (JarProcess server = JarProcess.serve(data);
        Browser browser = new Browser(true)) {
      Client client = server.client();
      browser.open(client.url("/graphs/" + client.addGraph("grid", EdgeLists.beyondProof())));
      browser.click("Algorithm and settings");
      browser.type("timeLimit", "600");
      browser.click("Burn this graph");
      browser.awaitText("≤ b ≤");
      browser.screenshot("running");
      browser.click("Cancel the run");
      browser.awaitText("This run was cancelled");
      browser.awaitText("Each source’s share");
    }
  }

  @Test
  void aLabWithAccountsWorksWithoutJavaScript() {
    try (JarProcess server = JarProcess.serve(data, "--accounts");
        Browser browser = new Browser(false)) {
      browser.open(server.awaitOutput(Pattern.compile("http\\S+/join/\\w+")).group());
      browser.type("name", "root");
      browser.type("password", "correct horse" + Keys.ENTER);
      browser.type("text", "a b\nb c 1.5\n");
      browser.click("Add the graph");
      browser.click("Ignore lengths");
      browser.awaitText("all 1");
      browser.click("Burn this graph");
      browser.awaitText("b = 2");
      browser.click("Publish");
      browser.awaitText("Unpublish");
      String permalink = browser.driver().getCurrentUrl();
      browser.click("root");
      browser.click("Sign out");
      browser.awaitText("Sign in");
      browser.open(permalink);
      browser.awaitText("b = 2");
      assertThat(browser.find("main").getText()).doesNotContain("Run again", "Delete");
    }
  }
}
