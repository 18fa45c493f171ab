package burnlab.web.graph;

import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.web.http.Uploads;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Refused tables, kept for a while so that their columns can be picked without a second upload. */
final class HeldUploads {
  private static final Duration KEPT = Duration.ofHours(1);

  /** Each may be as large as an upload, and takes that much of the temporary folder. */
  private static final int MAX_FILES = 8;

  private record Key(String ownerId, String token) {}

  private record Held(String name, FileChannel content) {}

  private final Cache<Key, Held> files =
      Caffeine.newBuilder()
          .maximumSize(MAX_FILES)
          .expireAfterWrite(KEPT)
          .scheduler(Scheduler.systemScheduler())
          .evictionListener(
              (@Nullable Key key, @Nullable Held held, RemovalCause cause) ->
                  IOUtils.closeQuietly(held == null ? null : held.content()))
          .build();

  /** Takes the file over, and returns the token by which its owner gets it back. */
  String hold(Person owner, Upload file) throws IOException {
    String token = UUID.randomUUID().toString();
    // Deleted on closing, it does not outlive the process.
    FileChannel content =
        FileChannel.open(file.path(), StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE);
    files.put(new Key(owner.id(), token), new Held(file.name(), content));
    return token;
  }

  void moveTo(Uploads uploads, Person owner, String token) throws IOException {
    Held held = files.asMap().remove(new Key(owner.id(), token));
    if (held == null) {
      throw Refusal.badInput("The lab no longer holds that file. Choose it again.");
    }
    try (InputStream in = Channels.newInputStream(held.content())) {
      uploads.add(held.name(), in);
    }
  }
}
