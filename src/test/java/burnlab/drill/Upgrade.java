package burnlab.drill;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.JarProcess;
import burnlab.drill.Tally.Outcome;
import burnlab.release.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A release's data folder, whose upgrade is cut short. */
final class Upgrade {
  private static final int MAX_MILLIS = 600;

  private final Release release;
  private final Path original;
  private final Path scratch;
  private final Random random;
  private Path data;
  private boolean needed = true;

  Upgrade(Release release, boolean killed, Path scratch, Random random) throws IOException {
    this.release = release;
    this.original = release.file(killed ? "killed.mv.db" : "burnlab.mv.db");
    this.scratch = scratch;
    this.random = random;
    data = freshCopy();
  }

  /** False once the jar has been seen to take this release's tables as they are. */
  boolean needed() {
    return needed;
  }

  Outcome interrupt(Fault fault, int earlierTries) throws IOException, InterruptedException {
    File draft = data.resolve("burnlab-draft.mv.db").toFile();
    long start = System.currentTimeMillis();
    boolean hit;
    try (JarProcess server = JarProcess.serve(data, "--workers", "0")) {
      // The copy has the original's time, so a later one means that the upgrade has written.
      Await.until("the upgrade", () -> draft.lastModified() > start || !server.starting());
      if (!server.starting() && !server.output().contains("Saved")) {
        server.client();
        needed = false;
        return Outcome.NEEDLESS;
      }
      Thread.sleep(random.nextInt(MAX_MILLIS) >> (2 * earlierTries));
      long size = draft.length();
      if (size > 0) {
        fault.strike(server, size);
      }
      Await.until("the start to end", () -> !server.starting());
      hit = size > 0 && (fault == Fault.KILL ? draft.exists() : !server.ready());
      if (hit && fault == Fault.FULL_DISK) {
        assertThat(server.output()).contains("disk is full");
        assertThat(server.awaitExit()).isEqualTo(2);
      }
    }
    if (hit) {
      return Outcome.UNDONE;
    }
    finish();
    data = freshCopy();
    return Outcome.TOO_LATE;
  }

  void finish() throws IOException {
    try (JarProcess server = JarProcess.serve(data, "--workers", "0")) {
      release.contents().sample().answers(server.client());
    }
    release.assertEveryRowIsIn(data, Files.createTempDirectory(scratch, "scratch"));
  }

  private Path freshCopy() throws IOException {
    Path folder = Files.createTempDirectory(scratch, "data");
    Files.copy(original, folder.resolve("burnlab.mv.db"));
    return folder;
  }
}
