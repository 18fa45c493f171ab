package burnlab.web;

import burnlab.Client;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** Joins a lab through its pages, as people do. */
final class Members {
  static final String PASSWORD = "correct horse";

  private Members() {}

  /** A browser with a session. */
  record Session(Client client, String csrf) {
    static Session from(Client visitor, Client.Answer signedIn) {
      signedIn.redirect();
      Client client = visitor.with("Cookie", signedIn.header("Set-Cookie").replaceFirst(";.*", ""));
      return new Session(client, client.page("/account").selectFirst("[name=csrf]").val());
    }

    Client.Answer post(String path, Map<String, String> fields) {
      Map<String, String> all = new HashMap<>(fields);
      all.put("csrf", csrf);
      return client.with("X-CSRF-Token", csrf).postForm(path, all);
    }

    /** Posts a form whose answer shows a secret once, and returns the secret. */
    String obtain(String path) {
      return post(path, Map.of("label", "test")).expect(200).html().select(".copy pre").text();
    }
  }

  static Session join(Client visitor, String link, String name) {
    Map<String, String> form = Map.of("name", name, "password", PASSWORD);
    return Session.from(visitor, visitor.postForm(URI.create(link).getPath(), form));
  }

  static Session invite(Client visitor, Session admin, String name) {
    return join(visitor, admin.obtain("/admin/invitations"), name);
  }

  static Client withToken(Client visitor, Session session) {
    return visitor.with("Authorization", "Bearer " + session.obtain("/account/tokens"));
  }
}
