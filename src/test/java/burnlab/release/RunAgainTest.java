package burnlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Instance;
import burnlab.burn.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunAgainTest {
  @Test
  void aRunOfAnotherVersionSaysSoBeforeAndAfterItIsRepeated(@TempDir Path data) throws IOException {
    Release first = new Release("0.1.0");
    Files.copy(first.file("burnlab.mv.db"), data.resolve("burnlab.mv.db"));
    String old = "/runs/" + first.contents().sample().runs().get(1);
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      assertThat(client.page(old).select("#version").text()).contains("0.1.0", Version.CURRENT);

      String repeat = again(client, old);
      Document page = client.page(repeat);
      assertThat(page.select("#repeat").text()).contains("another version, Burnlab 0.1.0");
      assertThat(page.select("#version")).isEmpty();
      assertThat(client.page(again(client, repeat)).select("#repeat").text())
          .contains("identical")
          .doesNotContain("version");
    }
  }

  private static String again(Client client, String run) {
    String repeat = client.postForm(run + "/again", Map.of()).redirect();
    client.awaitEnd(repeat.substring("/runs/".length()));
    return repeat;
  }
}
