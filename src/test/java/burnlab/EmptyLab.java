package burnlab;

import burnlab.store.Database;
import burnlab.store.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Migrating takes longer than most tests, so it is done once, and each test gets a copy. */
public final class EmptyLab {
  private static final String FILE = "burnlab.mv.db";
  private static final byte[] MIGRATED = migrate();

  private EmptyLab() {}

  /** A folder that has a database already keeps it. */
  public static Location in(Path folder) {
    try {
      if (!Files.exists(folder.resolve(FILE))) {
        Files.write(Files.createDirectories(folder).resolve(FILE), MIGRATED);
      }
      return new Location(folder, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] migrate() {
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "empty-lab-");
      Database.inFolder(folder).close();
      return Files.readAllBytes(folder.resolve(FILE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
