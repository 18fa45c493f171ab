package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.request.Caps;
import burnlab.store.model.Kind;
import burnlab.web.http.Access;
import burnlab.web.http.Routes;
import burnlab.web.http.WebSettings;
import io.javalin.http.HandlerType;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks every route as each kind of person, against rules written down apart from the routes. */
class AccessRulesTest {
  private static final String ITEM = "(/api)?/(graphs|sets|runs|experiments)/\\{id}";
  private static final Map<String, Access> RULES = new LinkedHashMap<>();

  static {
    RULES.put("GET /(health|api/openapi.json)|(GET|POST) /(login|join/.*)", Access.EVERYONE);
    RULES.put("GET /manual(/.*)?", Access.EVERYONE);
    RULES.put("POST " + ITEM + "/attempt|POST /queue/cancel|GET /uploads/.*", Access.MEMBER);
    // A comparison needs a member unless it names runs that are all published; see CompareTest.
    RULES.put("GET /compare(/curves.svg)?", Access.MEMBER);
    RULES.put("(GET|POST) /admin(/.*)?", Access.ADMIN);
    RULES.put(
        "(GET|POST) " + ITEM + "/(edit|solve|delete|publish|cancel|retry|results(/remove)?)",
        Access.OWNER);
    RULES.put(
        "GET "
            + ITEM
            + "(/original|/graph|/proof|/export/.*|/.*\\.(json|g6|csv|graphml|lp|svg|tex|zip|py))?",
        Access.READER);
    RULES.put(
        "POST " + ITEM + "/(runs|again|continue|reread|gadget|submit|schedules)", Access.MEMBER);
    RULES.put(
        "GET /(|queue|metrics|api/algorithms|graphs/\\{id}/submit)"
            + "|(GET|POST) (/api)?/(graphs|sets|runs|experiments)(/(new|generate|example|import|count))?"
            + "|(GET|POST) /(account(/.*)?|logout)",
        Access.MEMBER);
  }

  private final Map<Kind, String> ids = new EnumMap<>(Kind.class);
  private final SoftAssertions softly = new SoftAssertions();

  @Test
  void everyRouteHasARuleAndKeepsIt(@TempDir Path data) {
    WebSettings settings = new WebSettings("127.0.0.1", 0, true, null);
    try (Instance instance = new Instance(data, Caps.defaults(), settings)) {
      Client visitor = instance.client();
      Members.Session root =
          Members.join(visitor, instance.web().setupLink().orElseThrow(), "root");
      Client admin = Members.withToken(visitor, root);
      Client owner = Members.withToken(visitor, Members.invite(visitor, root, "owner"));
      Client member = Members.withToken(visitor, Members.invite(visitor, root, "member"));
      makeItems(owner);
      List<Routes.Route> routes =
          WebApp.routes(instance.lab(), settings).all().stream()
              .sorted(Comparator.comparing(route -> route.path().endsWith("/delete")))
              .toList();

      walk(routes, "visitor", visitor, List.of(Access.EVERYONE));
      walk(routes, "member", member, List.of(Access.EVERYONE, Access.READER, Access.MEMBER));
      ids.forEach(
          (kind, id) ->
              owner.postForm(kind.path(id) + "/publish", Map.of("published", "true")).redirect());
      walk(routes, "visitor once published", visitor, List.of(Access.EVERYONE, Access.READER));
      walk(routes, "admin", admin, List.of(Access.values()));
      makeItems(owner);
      walk(
          routes,
          "owner",
          owner,
          List.of(Access.EVERYONE, Access.READER, Access.MEMBER, Access.OWNER));
      softly.assertAll();
      assertThat(routes).hasSizeGreaterThan(50);
    }
  }

  private void makeItems(Client owner) {
    String graph = owner.addGraph("path", EdgeLists.path(9));
    String run = owner.startRun(Map.of("graph", graph));
    owner.awaitEnd(run);
    Map<String, Object> experiment =
        Map.of(
            "name", "one run",
            "graphs", List.of(graph),
            "algorithms", List.of(Map.of("algorithm", "greedy")),
            "seeds", Map.of("from", 1, "to", 1));
    ids.put(Kind.GRAPH, graph);
    ids.put(Kind.RUN, run);
    Map<String, Object> cycles = Map.of("generator", "cycle", "params", Map.of("n", "3..4"));
    ids.put(
        Kind.SET,
        owner.postJson("/api/graphs/generate", cycles).expect(201).json().path("id").asText());
    ids.put(
        Kind.EXPERIMENT,
        owner.postJson("/api/experiments", experiment).expect(202).json().path("id").asText());
  }

  private void walk(List<Routes.Route> routes, String who, Client client, List<Access> allowed) {
    for (Routes.Route route : routes) {
      String name = route.method().name() + " " + route.path();
      Access rule =
          RULES.entrySet().stream()
              .filter(entry -> name.matches(entry.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElseThrow(() -> new AssertionError("No rule says who may use " + name));
      String path =
          route
              .path()
              .replace("{id}", route.path().contains("{id}") ? ids.get(route.kind()) : "")
              .replaceAll("\\{\\w+}", "x");
      Client.Answer answer =
          route.method().equals(HandlerType.GET)
              ? client.get(path)
              : client.postForm(path, Map.of());
      boolean turnedAway =
          answer.status() == 403 || answer.header("WWW-Authenticate").equals("Bearer");
      softly
          .assertThat(turnedAway)
          .as("%s turned away from %s", who, name)
          .isEqualTo(!allowed.contains(rule));
      softly.assertThat(answer.status()).as("%s at %s", who, name).isLessThan(500);
    }
  }
}
