package burnlab.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The migrations, one a line in their order: version, SHA-256 and name. */
final class MigrationFiles {
  private MigrationFiles() {}

  static List<String> current() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("db/migration"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        int version = Integer.parseInt(name.substring(1, name.indexOf("__")));
        String text = Files.readString(file).replace("\r\n", "\n");
        lines.add(
            String.format(Locale.ROOT, "%03d %s %s", version, DigestUtils.sha256Hex(text), name));
      }
    }
    return lines.stream().sorted().toList();
  }
}
