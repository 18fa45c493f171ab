package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.lab.request.Caps;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page offers only what will work for whoever reads it. */
class OffersTest {
  private static Instance instance;
  private static Client visitor;
  private static Members.Session admin;

  @BeforeAll
  static void start(@TempDir Path data) {
    instance = new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, true, null));
    visitor = instance.client();
    admin = Members.join(visitor, instance.web().setupLink().orElseThrow(), "root");
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void everyLinkWorksForWhoeverIsShownIt() {
    Client owner = Members.withToken(visitor, Members.invite(visitor, admin, "owner"));
    Client other = Members.withToken(visitor, admin);
    String weighted = owner.addGraph("lengths.txt", "a b 0.5\nb c 2\n");
    String path = owner.addGraph("path.txt", EdgeLists.path(9));
    owner.post("/api/graphs?name=two.g6", "text/plain", "DQc\nDhc\n".getBytes(UTF_8)).expect(201);
    String ofTwo = owner.addGraph("one.g6", "DQc\n");
    String experiment = SampleLab.startExperiment(owner, path, 2);
    SampleLab.awaitExperiment(owner, experiment);
    List<String> published =
        new ArrayList<>(
            List.of("/graphs/" + weighted, "/graphs/" + ofTwo, "/experiments/" + experiment));
    for (Map<String, ?> request :
        List.of(
            Map.of("graph", weighted),
            Map.of("graph", path, "algorithm", "reduce-lengths"),
            Map.of("graph", path, "algorithm", "three-approx", "params", Map.of("g", 1)))) {
      JsonNode run = owner.awaitEnd(owner.startRun(request));
      published.add("/runs/" + run.path("id").asText());
    }
    other.awaitEnd(other.startRun(Map.of("graph", weighted)));
    published.forEach(
        item -> owner.postForm(item + "/publish", Map.of("published", "true")).redirect());

    assertThat(followEveryLink(visitor, published)).contains("/manual/terms#certificate");
    assertThat(followEveryLink(owner, published))
        .contains("/graphs/" + path + "/delete", "/graphs/" + path + "/export/graph6")
        .doesNotContain("/graphs/" + weighted + "/delete");
    owner.get("/graphs/" + weighted + "/delete").expect(403);
  }

  @Test
  void reloadingAPageThatShowsASecretMakesNoSecondOne() {
    for (List<String> pageAndAction :
        List.of(List.of("/account", "/account/tokens"), List.of("/admin", "/admin/invitations"))) {
      String page = pageAndAction.get(0);
      String action = pageAndAction.get(1);
      String nonce = admin.client().page(page).select("[action=" + action + "] [name=nonce]").val();
      Map<String, String> form = Map.of("label", "just one", "nonce", nonce);
      assertThat(admin.post(action, form).expect(200).html().select(".copy pre")).hasSize(1);
      assertThat(admin.post(action, form).redirect()).isEqualTo(page);
      assertThat(admin.client().page(page).select("li:contains(just one)")).hasSize(1);
    }
  }

  /** Returns the links, less the lists' many orders and the manual's own, which ManualTest has. */
  private static Set<String> followEveryLink(Client client, List<String> starts) {
    SoftAssertions softly = new SoftAssertions();
    Set<String> seen = new HashSet<>(starts);
    Deque<String> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      URI link = URI.create(waiting.remove());
      Client.Answer answer = client.get(link.toString().replaceFirst("#.*", ""));
      softly.assertThat(answer.status()).as("%s", link).isLessThan(400);
      softly.assertThat(answer.header("Location")).as("%s", link).doesNotContain("/login");
      if (!answer.header("Content-Type").startsWith("text/html")) {
        continue;
      }
      Document page = answer.html();
      if (link.getFragment() != null) {
        softly.assertThat(page.getElementById(link.getFragment())).as("%s", link).isNotNull();
      }
      for (Element offer : page.select("main a[href^=/], [data-fire]")) {
        String next = offer.hasAttr("href") ? offer.attr("href") : offer.attr("data-fire");
        if (!link.getPath().startsWith("/manual") && !next.contains("sort=") && seen.add(next)) {
          waiting.add(next);
        }
      }
    }
    softly.assertAll();
    return seen;
  }
}
