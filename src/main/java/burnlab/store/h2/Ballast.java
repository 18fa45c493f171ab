package burnlab.store.h2;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.commons.io.FileUtils;

/**
 * A file that only takes up room. H2 must write even to open its file or to delete from it, so when
 * something else has filled the disk, this is given up for that.
 */
public final class Ballast {
  private static final int BYTES = 8 << 20;

  private final File folder;
  private final Path file;
  private boolean unwritable;

  public Ballast(Path folder) {
    this.folder = folder.toFile();
    this.file = folder.resolve("burnlab.ballast");
  }

  public void dropIfDiskIsFull() {
    if (folder.getUsableSpace() < BYTES / 2) {
      FileUtils.deleteQuietly(file.toFile());
    }
  }

  void restore() {
    if (!unwritable && file.toFile().length() < BYTES && folder.getUsableSpace() > 3L * BYTES) {
      byte[] noise = new byte[BYTES]; // Zeros would take no room on a disk that compresses.
      new SplittableRandom(0).nextBytes(noise);
      try {
        Files.write(file, noise);
      } catch (IOException e) {
        unwritable = true; // The lab works without it.
      }
    }
  }
}
