package burnlab.release;

import burnlab.SampleLab;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a released version offered and stored, as {@link WriteRelease} recorded it. */
public record Release(String version) {
  static final String ADMIN = "admin";
  static final String PASSWORD = "correct horse";

  private static final Path FOLDER = Path.of("src/test/resources/releases");

  /** What the data folder and the backup hold, and how their own version answered for it. */
  public record Contents(SampleLab sample, String queuedRun, Map<String, String> answers) {}

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders.map(folder -> new Release(folder.getFileName().toString())).toList();
    }
  }

  public Path file(String name) {
    return FOLDER.resolve(version).resolve(name);
  }

  public Contents contents() throws IOException {
    return new ObjectMapper().readValue(file("contents.json").toFile(), Contents.class);
  }

  public void copyDataFolderTo(Path folder) throws IOException {
    Files.copy(file("burnlab.mv.db"), Files.createDirectories(folder).resolve("burnlab.mv.db"));
  }
}
