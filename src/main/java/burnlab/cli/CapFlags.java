package burnlab.cli;

import burnlab.lab.request.Caps;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The most that one person may ask of an instance. */
final class CapFlags {
  private static final Caps STANDARD = Caps.defaults();

  @Option(names = "--max-time-limit", paramLabel = "SECONDS", description = "Time limit of a run.")
  int timeLimitSeconds = (int) STANDARD.timeLimit().toSeconds();

  @Option(names = "--max-queued-runs", paramLabel = "N", description = "Waiting runs a person.")
  int queuedRuns = STANDARD.queuedRuns();

  @Option(names = "--max-upload-mb", paramLabel = "N", description = "Size of an upload, as sent.")
  int uploadMegabytes = (int) (STANDARD.uploadBytes() >> 20);

  @Option(names = "--max-upload-graphs", paramLabel = "N", description = "Graphs in one upload.")
  int graphsPerUpload = STANDARD.graphsPerUpload();

  @Mixin LimitFlags limits;

  Caps caps() {
    return new Caps(
        limits.limits(),
        (long) atLeast(1, "--max-upload-mb", uploadMegabytes) << 20,
        atLeast(1, "--max-upload-graphs", graphsPerUpload),
        Duration.ofSeconds(atLeast(1, "--max-time-limit", timeLimitSeconds)),
        atLeast(1, "--max-queued-runs", queuedRuns));
  }

  static int atLeast(int least, String flag, int value) {
    if (value < least) {
      throw new IllegalArgumentException(
          flag + " must be at least " + least + ", not " + value + ".");
    }
    return value;
  }
}
