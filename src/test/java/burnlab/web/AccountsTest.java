package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Client.Answer;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.request.Caps;
import burnlab.web.Members.Session;
import burnlab.web.http.WebSettings;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lab with accounts, set up as if behind a TLS proxy. */
class AccountsTest {
  private static final String BASE = "https://burnlab.example";

  private static Instance instance;
  private static Client visitor;
  private static Session admin;

  @BeforeAll
  static void start(@TempDir Path data) {
    instance = new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, false, BASE));
    visitor = instance.client();
    admin = Members.join(visitor, instance.web().setupLink().orElseThrow(), "root");
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void linksWorkOnce() {
    String setup = instance.web().setupLink().orElseThrow();
    assertThat(setup).startsWith(BASE + "/join/");
    visitor.get(URI.create(setup).getPath()).expect(404);
    assertThat(instance.lab().membership().setupPath()).isEmpty();

    String invitation = URI.create(admin.obtain("/admin/invitations")).getPath();
    visitor.postForm(invitation, Map.of("name", "ROOT", "password", Members.PASSWORD)).expect(409);
    visitor.postForm(invitation, Map.of("name", "once", "password", "short")).expect(400);
    Members.join(visitor, invitation, "once").client().get("/admin").expect(403);
    visitor.postForm(invitation, Map.of("name", "twice", "password", Members.PASSWORD)).expect(404);
  }

  @Test
  void signingInReturnsOnlyToThisSiteWithAGuardedCookie() {
    Members.invite(visitor, admin, "returner");
    assertThat(visitor.get("/runs?q=a").redirect()).isEqualTo("/login?next=%2Fruns%3Fq%3Da");
    Answer answer = signIn("Returner", Members.PASSWORD, "/runs?q=a");
    assertThat(answer.redirect()).isEqualTo("/runs?q=a");
    assertThat(answer.header("Set-Cookie")).contains("Secure", "HttpOnly", "SameSite=Lax");
    assertThat(signIn("returner", Members.PASSWORD, "//elsewhere.example").redirect())
        .isEqualTo("/");

    Session session = Session.from(visitor, answer);
    session.post("/logout", Map.of()).redirect();
    session.client().get("/api/runs").expect(401);
  }

  @Test
  void guessesAreThrottled() {
    Members.invite(visitor, admin, "guessed");
    for (int guess = 0; guess < 5; guess++) {
      signIn("guessed", "wrong password", "").expect(401);
    }
    signIn("guessed", Members.PASSWORD, "").expect(429);
  }

  @Test
  void secretsAreStoredHashedAndCanBeRevoked() {
    Session session = Members.invite(visitor, admin, "scripter");
    String token = session.obtain("/account/tokens");
    Client script = visitor.with("Authorization", "Bearer " + token);
    script.get("/api/runs").expect(200);
    String stored =
        instance.lab().read().sql().fetch("select * from credential, account").formatCSV();
    assertThat(stored).contains("scripter", "$2a$").doesNotContain(token, Members.PASSWORD);

    String id = session.client().page("/account").selectFirst("[name=credential]").val();
    admin.post("/account/revoke", Map.of("credential", id)).redirect();
    script.get("/api/runs").expect(200);
    session.post("/account/revoke", Map.of("credential", id)).redirect();
    script.get("/api/runs").expect(401);
  }

  @Test
  void aResetOrDisablingEndsEverySessionAndToken() {
    Session session = Members.invite(visitor, admin, "leaver");
    Client script = Members.withToken(visitor, session);
    String person =
        "/admin/people/" + instance.lab().read().accounts().named("leaver").orElseThrow().id();
    String link = URI.create(admin.obtain(person + "/reset")).getPath();
    List.of(session.client(), script).forEach(client -> client.get("/api/runs").expect(401));

    Session again =
        Session.from(visitor, visitor.postForm(link, Map.of("password", "a new password")));
    signIn("leaver", Members.PASSWORD, "").expect(401);
    admin.post(person + "/role", Map.of("role", "disabled")).redirect();
    again.client().get("/api/runs").expect(401);
    signIn("leaver", "a new password", "").expect(401);
  }

  @Test
  void formsNeedTheirTokenAndTheLabsOrigin() {
    Map<String, String> form = Map.of("generator", "path");
    admin.client().postForm("/graphs/generate", form).expect(403);
    admin.client().postText("/api/graphs", "a b").expect(403);
    new Session(admin.client().with("Origin", "https://elsewhere.example"), admin.csrf())
        .post("/graphs/generate", form)
        .expect(403);
    new Session(admin.client().with("Origin", BASE), admin.csrf())
        .post("/graphs/generate", form)
        .redirect();
  }

  @Test
  void publishingARunShowsThatRunAndNothingElse() {
    Client owner = Members.withToken(visitor, Members.invite(visitor, admin, "author"));
    Client other = Members.withToken(visitor, Members.invite(visitor, admin, "colleague"));
    String graph = owner.addGraph("cited", EdgeLists.path(16));
    String run = owner.startRun(Map.of("graph", graph));
    String unpublished = other.startRun(Map.of("graph", graph));
    owner.awaitEnd(run);
    owner.postForm("/runs/" + run + "/publish", Map.of("published", "true")).redirect();

    assertThat(visitor.page("/runs/" + run).text()).contains("author", BASE + "/runs/" + run);
    visitor.get("/api/graphs/" + graph).expect(401);
    owner.postForm("/graphs/" + graph + "/publish", Map.of("published", "true")).redirect();
    assertThat(visitor.get("/graphs/" + graph).expect(200).text())
        .doesNotContain(unpublished, "colleague");

    owner.postForm("/graphs/" + graph + "/delete", Map.of()).expect(403);
    owner.postForm("/runs/" + run + "/delete", Map.of()).redirect();
    visitor.get("/runs/" + run).expect(410);
  }

  private static Answer signIn(String name, String password, String next) {
    return visitor.postForm("/login", Map.of("name", name, "password", password, "next", next));
  }
}
