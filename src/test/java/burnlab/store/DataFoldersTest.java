package burnlab.store;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.lab.request.Caps;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the data folder of each release. If this fails, add a migration: keep the old folder. */
class DataFoldersTest {
  static final Path FOLDERS = Path.of("src/test/resources/data-folders");
  static final String CONTENTS = "contents.json";
  static final String NAME = "admin";
  static final String PASSWORD = "correct horse";
  static final WebSettings WITH_ACCOUNTS = new WebSettings("127.0.0.1", 0, true, null);

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What a folder holds, and how its own version answered for it. */
  record Contents(SampleLab sample, String queuedRun, Map<String, String> answers) {}

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDERS)) {
      return folders.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everythingInItStillAnswers(Path release, @TempDir Path data) throws IOException {
    Contents contents = JSON.readValue(release.resolve(CONTENTS).toFile(), Contents.class);
    PathUtils.copyDirectory(release, data);
    try (Instance instance = new Instance(data, Caps.defaults(), WITH_ACCOUNTS)) {
      Client visitor = instance.client();
      visitor.page("/runs/" + contents.sample().runs().get(0));
      visitor.get("/api/runs/" + contents.sample().runs().get(1)).expect(401);
      Client.Answer signedIn =
          visitor.postForm("/login", Map.of("name", NAME, "password", PASSWORD)).expect(303);
      Client admin = visitor.with("Cookie", signedIn.header("Set-Cookie").replaceFirst(";.*", ""));

      Map<String, String> answers = contents.sample().answers(admin);
      for (Map.Entry<String, String> then : contents.answers().entrySet()) {
        String address = then.getKey();
        String now = answers.get(address);
        if (then.getValue().startsWith("{")) {
          assertKept(address, JSON.readTree(then.getValue()), JSON.readTree(now));
        } else if (address.endsWith(".csv")) {
          assertThat(now).as(address).hasLineCount((int) then.getValue().lines().count());
        } else {
          assertThat(now).as(address).isEqualTo(then.getValue());
        }
      }
      assertThat(admin.awaitEnd(contents.queuedRun()).at("/result/length").asInt()).isEqualTo(4);
    }
  }

  /** A later version may add fields. */
  private static void assertKept(String where, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              it -> assertKept(where + " " + it.getKey(), it.getValue(), now.path(it.getKey())));
    } else if (then.isArray() && then.size() == now.size()) {
      for (int i = 0; i < then.size(); i++) {
        assertKept(where + " " + i, then.get(i), now.get(i));
      }
    } else {
      assertThat(now).as(where).isEqualTo(then);
    }
  }
}
