package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Instance;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void servesEveryPageOfDocsWithLinksThatLeadSomewhere(@TempDir Path data) throws IOException {
    List<String> pages;
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      pages =
          files
              .map(file -> "/manual/" + file.getFileName())
              .filter(path -> path.endsWith(".md"))
              .map(path -> path.replace(".md", ""))
              .toList();
    }
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      Document first = client.page(client.get("/manual").redirect());
      assertThat(first.select("article").text()).contains("A path of nine vertices");
      assertThat(first.select(".manual nav a").eachAttr("href"))
          .containsExactlyInAnyOrderElementsOf(pages);
      for (String page : pages) {
        for (Element link : client.page(page).select("article a:not([href^=http])")) {
          URI target = URI.create(page).resolve(link.attr("href"));
          Client.Answer answer = client.get(target.getPath());
          assertThat(answer.status()).as("%s on %s", link, page).isEqualTo(200);
          if (target.getFragment() != null) {
            assertThat(answer.html().getElementById(target.getFragment()))
                .as("%s on %s", link, page)
                .isNotNull();
          }
        }
      }
      assertThat(client.get("/manual/run.png").header("Content-Type")).isEqualTo("image/png");
      client.get("/manual/none").expect(404);
    }
  }
}
