package burnlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Browser;
import burnlab.Client;
import burnlab.JarProcess;
import burnlab.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times large graphs' pictures and the player's frames, on the built jar in a 1 GB heap. */
class PictureBenchmark {
  /** Moves the slider for every frame, which is the most that the player ever repaints. */
  private static final String FRAMES_A_SECOND =
      """
      const done = arguments[0], slider = document.querySelector("[data-part=step]");
      const began = performance.now();
      let frames = 0;
      const next = () => {
        slider.value = frames++ % (Number(slider.max) + 1);
        slider.dispatchEvent(new Event("input"));
        const seconds = (performance.now() - began) / 1000;
        if (seconds < 5) requestAnimationFrame(next);
        else done(Math.round(frames / seconds));
      };
      next();
      """;

  @Test
  void measure(@TempDir Path data) throws IOException {
    try (JarProcess server = JarProcess.serve(List.of("-Xmx1g"), data);
        Browser browser = new Browser(true)) {
      for (String file : List.of("FLA.gr.xz", "NY.gr.xz", "deezer_europe.mtx", "tvshow.mtx")) {
        measure(server.client(), browser, file);
      }
    }
  }

  private static void measure(Client client, Browser browser, String file) throws IOException {
    byte[] bytes = Files.readAllBytes(Needs.sharedFolder().resolve("graphs/" + file));
    String id =
        client.post("/api/graphs?name=" + file, "text/plain", bytes).json().path("id").asText();
    long began = System.nanoTime();
    long[] slowestPage = {0};
    Await.until(
        "the picture",
        () -> {
          long asked = System.nanoTime();
          client.get("/graphs/" + id).expect(200);
          slowestPage[0] = Math.max(slowestPage[0], System.nanoTime() - asked);
          return client.get("/graphs/" + id + "/drawing.json").status() == 200;
        });
    double pictureSeconds = (System.nanoTime() - began) / 1e9;

    String run = client.startRun(Map.of("graph", id, "algorithm", "three-approx", "seed", 1));
    assertThat(client.awaitEnd(run).toString()).contains("\"status\":\"done\"");
    began = System.nanoTime();
    browser.open(client.url("/runs/" + run));
    browser.find(".fire[data-state=ready]");
    double fireSeconds = (System.nanoTime() - began) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s: first picture %.1f s, slowest page meanwhile %d ms, a run's fire %.1f s, %s frames/s%n",
        file,
        pictureSeconds,
        slowestPage[0] / 1_000_000,
        fireSeconds,
        browser.driver().executeAsyncScript(FRAMES_A_SECOND));
  }
}
