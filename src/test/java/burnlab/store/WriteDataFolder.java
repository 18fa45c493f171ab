package burnlab.store;

import burnlab.Client;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.burn.Version;
import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.RunRequest;
import burnlab.store.model.Credential.Purpose;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import org.h2.mvstore.MVStoreTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes this version's folder for {@link DataFoldersTest}, once for each release. It runs only by
 * name: {@code mvn -Dquick test -Dtest=WriteDataFolder}.
 */
class WriteDataFolder {
  @Test
  void write(@TempDir Path data) throws IOException {
    SampleLab sample;
    Map<String, String> answers;
    Person admin;
    try (Instance instance = new Instance(data, Caps.defaults(), DataFoldersTest.WITH_ACCOUNTS)) {
      Lab lab = instance.lab();
      String secret = instance.web().setupLink().orElseThrow().replaceFirst(".*/", "");
      String session =
          lab.membership().redeem(secret, DataFoldersTest.NAME, DataFoldersTest.PASSWORD);
      admin = lab.signIns().identify(Purpose.SESSION, session).orElseThrow();
      Client client =
          instance
              .client()
              .with("Authorization", "Bearer " + lab.signIns().createToken(admin, "script"));
      sample = SampleLab.fill(client);
      answers = new TreeMap<>(sample.answers(client));
    }
    String queued;
    try (Database database = Database.inFolder(data)) {
      RunRequest request = new RunRequest(sample.graphs().get(0), "best", Map.of(), "1", "", "");
      queued = Lab.on(database, Caps.defaults()).runs().start(admin, request);
    }

    Path file = new Location(data, null).h2File();
    MVStoreTool.compact(file.toString(), true);
    Path kept = Files.createDirectories(DataFoldersTest.FOLDERS.resolve(Version.CURRENT));
    Files.copy(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            kept.resolve(DataFoldersTest.CONTENTS).toFile(),
            new DataFoldersTest.Contents(sample, queued, answers));
  }
}
