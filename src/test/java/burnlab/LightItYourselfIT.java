package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.verify.ScheduleVerifier;
import burnlab.format.GraphFiles;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Lighting a graph in a real browser, which must agree with the verifier at every step. */
class LightItYourselfIT {
  @Test
  void anAttemptFollowsTheVerifierAndIsStored(@TempDir Path data) throws IOException {
    try (JarProcess server = JarProcess.serve(data);
        Browser browser = new Browser(true)) {
      Client client = server.client();
      byMouseAndKeyboard(browser, client);
      // Sums that doubles get wrong, edges that take no time, and sixteen digits.
      byLabel(browser, client, "cases/decimal-sums.edges");
      byLabel(browser, client, "cases/zero-lengths.edges");
      byLabel(browser, client, "rounded/thirds.txt");
      onALargeGraph(browser, client);
    }
  }

  private static void byMouseAndKeyboard(Browser browser, Client client) {
    String graph = "/graphs/" + client.addGraph("path", EdgeLists.path(9));
    client.postForm(graph + "/submit", Map.of("schedule", "1 5 8 9 9")).redirect();
    WebElement canvas = open(browser, client, graph);
    new Actions(browser.driver()).click(canvas).perform();
    browser.awaitText("8 vertices unburned after 1 step. 4 steps left to match the best known");
    assertThat(browser.find("[data-part=lit]").getText()).endsWith("5");
    browser.click("Undo");
    browser.awaitText("9 vertices unburned after 0 steps");

    String right = Keys.ARROW_RIGHT.toString();
    canvas.sendKeys(right.repeat(3), Keys.ENTER, right.repeat(4), Keys.ENTER, right, Keys.ENTER);
    browser.awaitText("1 vertex unburned after 3 steps");
    canvas.sendKeys(Keys.BACK_SPACE, right, Keys.ENTER);
    browser.awaitText("All burned in 3 steps: 2 fewer than the best known");
    browser.click("Store this schedule");
    browser.awaitText("A submitted schedule for");
    String run = browser.driver().getCurrentUrl().replaceFirst(".*/", "");
    JsonNode schedule = client.run(run).at("/result/schedule");
    assertThat(schedule).hasToString("[\"3\",\"7\",\"9\"]");
  }

  private static void byLabel(Browser browser, Client client, String file) throws IOException {
    Path path = Path.of("src/test/resources", file);
    Graph graph = GraphFiles.readOne(path).graph();
    open(browser, client, "/graphs/" + client.addGraph("g.txt", Files.readString(path)));
    int[] schedule = {};
    for (int[] unburned = {0}; unburned.length > 0; ) {
      schedule = Arrays.copyOf(schedule, schedule.length + 1);
      schedule[schedule.length - 1] = unburned[unburned.length / 3];
      browser.type("label", graph.label(schedule[schedule.length - 1]) + Keys.ENTER);
      unburned = ScheduleVerifier.unburned(graph, schedule);
      int n = graph.vertexCount();
      browser.awaitText("of " + schedule.length + " · " + (n - unburned.length) + " of " + n);
    }
    browser.awaitText("All burned");
  }

  private static void onALargeGraph(Browser browser, Client client) {
    open(browser, client, "/graphs/" + client.addGraph("grid", EdgeLists.grid(75)));
    browser.type("schedule", "1 2");
    browser.click("Verify and store");
    browser.awaitText("Mark the 5,622 unburned");
    assertThat(browser.find("[data-part=unburned]").isSelected()).isTrue();
    assertThat(browser.consoleErrors()).singleElement().asString().contains("422");
    new Actions(browser.driver()).click(browser.find("[data-part=canvas]")).perform();
    browser.awaitText("5,618 vertices unburned after 3 steps");
    browser.screenshot("attempt");
  }

  private static WebElement open(Browser browser, Client client, String graph) {
    browser.open(client.url(graph + "/submit"));
    return browser.find(".fire[data-state=ready] [data-part=canvas]");
  }
}
