package burnlab.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Bodies of large requests, each built once and only if needed. They are just so large that H2,
 * with {@link LargeWrite#heap}, would write its file in the middle of committing one.
 */
final class Payloads {
  static final int GRAPHS = 2000;
  static final int RUNS = 4000;
  private static final int COMMENT_LINES = 24_000;
  private static final int PROOF_STEPS = 55_000;

  /** The archives' graph is this many vertices without edges, which is also its burning number. */
  private static final int DOTS = 16;

  static final Supplier<byte[]> LARGE_FILE = once(Payloads::largeFile);
  static final Supplier<byte[]> COLLECTION = once(Payloads::collection);
  static final Supplier<byte[]> RESULTS = once(Payloads::results);
  static final Supplier<List<byte[]>> PROOFS = once(() -> List.of(proof(1), proof(2)));
  static final Supplier<byte[]> MANY_RUNS = once(() -> archive(RUNS, List.of()));
  static final Supplier<byte[]> LARGE_PROOFS = once(() -> archive(2, PROOFS.get()));

  private Payloads() {}

  /** Random comments are quick to read, and the database cannot compress them. */
  private static byte[] largeFile() {
    Random random = new Random(1);
    byte[] noise = new byte[750];
    return lines(
        COMMENT_LINES,
        line -> {
          random.nextBytes(noise);
          return line < 9
              ? line + " " + (line + 1)
              : "# " + Base64.getEncoder().encodeToString(noise);
        });
  }

  /** In graph6, nine vertices and then their 36 possible edges, six to a letter. */
  private static byte[] collection() {
    return lines(GRAPHS, i -> "H~~~~" + (char) ('?' + i / 64) + (char) ('?' + i % 64));
  }

  private static byte[] results() {
    return lines(
        RUNS,
        seed ->
            "{\"graph\": \"kept\", \"algorithm\": \"mine\", \"schedule\": [\"2\", \"4\"], \"seed\": "
                + seed
                + "}");
  }

  /**
   * With no weight on the last vertex the slack is 0 whatever the others weigh, so any number of
   * random steps may come before the one that refutes the case.
   */
  private static byte[] proof(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("burnlab-proof 1\n");
    text.append("bound " + DOTS + "\nwitnesses " + DOTS + "\n" + labels("\n") + "\n");
    for (int step = 0; step < PROOF_STEPS; step++) {
      text.append("weigh");
      random.ints(DOTS - 1, 1, 100_000_000).forEach(weight -> text.append(' ').append(weight));
      text.append(" 0\n");
    }
    return text.append("weigh").append(" 1".repeat(DOTS)).append('\n').toString().getBytes(UTF_8);
  }

  private static byte[] archive(int runs, List<byte[]> proofs) {
    String manifest =
        """
        {"format": "burnlab-experiment", "formatVersion": 1, "version": "0.2.0", "name": "large",
         "notes": "", "tags": [], "timeLimit": 1, "seeds": {"from": 1, "to": RUNS},
         "algorithms": [{"algorithm": "best", "params": {}}],
         "graphs": [{"file": "graphs/dots.edges", "name": "dots"}]}
        """;
    String run =
        """
        {"graph": "graphs/dots.edges", "algorithm": "best", "params": {}, "seed": SEED, \
        "status": "done", "proof": PROOF, "result": {"algorithm": "best", "params": {}, \
        "seed": SEED, "version": "0.2.0", "length": DOTS, "schedule": [ALL], "centers": [], \
        "lowerBound": DOTS, "certificate": {"vertices": [ALL]}, "optimal": true, \
        "stopped": "finished", "seconds": 0.1, "work": 1}}\
        """
            .replace("DOTS", Integer.toString(DOTS))
            .replace("ALL", labels(", "));
    String header = "# Burnlab edge list: vertices in order, labels percent-encoded\n";
    Map<String, byte[]> files = new HashMap<>();
    files.put("experiment.json", manifest.replace("RUNS", Integer.toString(runs)).getBytes(UTF_8));
    files.put("graphs/dots.edges", (header + labels("\n").replace("\"", "")).getBytes(UTF_8));
    files.put(
        "runs.jsonl",
        lines(
            runs,
            i ->
                run.replace("SEED", Integer.toString(i + 1))
                    .replace("PROOF", i < proofs.size() ? "\"proofs/" + i + "\"" : "null")));
    for (int i = 0; i < proofs.size(); i++) {
      files.put("proofs/" + i, proofs.get(i));
    }
    List<String> names = List.copyOf(files.keySet());
    files.put(
        "SHA256SUMS",
        lines(names.size(), i -> sha256(files.get(names.get(i))) + "  " + names.get(i)));
    return zip(files);
  }

  private static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String labels(String separator) {
    return IntStream.range(0, DOTS).mapToObj(v -> "\"v" + v + "\"").collect(joining(separator));
  }

  private static byte[] lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(joining("\n", "", "\n"))
        .getBytes(UTF_8);
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <T> Supplier<T> once(Supplier<T> make) {
    AtomicReference<T> made = new AtomicReference<>();
    return () -> made.updateAndGet(known -> known == null ? make.get() : known);
  }
}
