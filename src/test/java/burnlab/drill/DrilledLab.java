package burnlab.drill;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.Client.Answer;
import burnlab.EdgeLists;
import burnlab.JarProcess;
import burnlab.drill.LargeWrite.Request;
import burnlab.drill.Tally.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** A lab whose large writes are cut short. Each round leaves it running, and as small as before. */
final class DrilledLab implements AutoCloseable {
  /** Longer than the pause between two steps of compaction. */
  private static final int QUIET_MILLIS = 600;

  private static final int QUIET_BYTES = 64 << 10;
  private static final int MAX_LOOKS = 200;
  private static final int MAX_SWEEPS = 5;
  private static final int NO_ANSWER = 0;

  /** Leaves room for the server's log. */
  private static final int MIN_FILE_LIMIT = 256 << 10;

  /** The most rows that the two kept graphs and their one run can account for. */
  private static final Map<String, Integer> ROWS_KEPT =
      Map.of("pending_write", 0, "loose_content", 0, "content_chunk", 4, "graph", 2, "run", 1);

  /** What a write does when it is left alone. */
  private record Rehearsal(long bytes, List<String> facts) {}

  private final Map<LargeWrite, Rehearsal> rehearsals = new EnumMap<>(LargeWrite.class);
  private final List<String> wrongAnswers = new ArrayList<>();
  private final Path folder;
  private final Path data;
  private final File file;
  private final Random random;
  private String heap;
  private JarProcess server;
  private Client client;
  private String path;
  private List<String> idle;
  private String note;
  private String noteText;

  DrilledLab(Path folder, String heap, Random random) {
    this.heap = heap;
    this.folder = folder;
    this.random = random;
    data = folder.resolve("data");
    file = data.resolve("burnlab.mv.db").toFile();
    server = serve(data);
  }

  Outcome interrupt(LargeWrite kind, Fault fault, int earlierTries) throws Exception {
    if (client == null) {
      furnish();
    }
    if (!heap.equals(kind.heap())) {
      heap = kind.heap();
      restart();
    }
    if (!rehearsals.containsKey(kind)) {
      rehearsals.put(kind, rehearse(kind));
    }
    Rehearsal whole = rehearsals.get(kind);
    Request request = kind.prepare(client, path);
    Contents before = Contents.of(client);
    // The root favours the end of the write, where the commit is. Each retry aims earlier.
    long threshold = (long) (Math.sqrt(random.nextDouble()) * whole.bytes()) >> earlierTries;

    Watch write = new Watch(request);
    boolean struck = write.passes(threshold);
    if (!struck) {
      // Compaction may have written most of what the rehearsal counted.
      rehearsals.put(kind, new Rehearsal(write.written, whole.facts()));
    }
    // Where H2 is filling holes in its file, only a limit inside the file stops it.
    boolean atEnd = file.length() - write.sizeBefore > write.written / 2 && earlierTries == 0;
    if (struck) {
      fault.strike(server, Math.max(MIN_FILE_LIMIT, atEnd ? file.length() + 1000 : 0));
    }
    Answer answer = write.answer.exceptionally(cutOff -> null).join();
    boolean acknowledged = answer != null && answer.status() == request.status();
    assertThat(acknowledged || struck).as("Failed with no fault: %s", server.output()).isTrue();
    List<List<String>> allowed =
        acknowledged ? List.of(whole.facts()) : List.of(before.facts(), whole.facts());
    // A deletion counts from its first commit, so it may succeed though the rest met a full disk.
    boolean hit = !acknowledged || (kind.deletes() && server.output().contains("disk is full"));
    int status = answer == null ? NO_ANSWER : answer.status();
    if (!acknowledged && status != (fault == Fault.KILL ? NO_ANSWER : 507)) {
      wrongAnswers.add(kind + ", " + fault + ": status " + status);
    }
    if (struck && fault == Fault.FULL_DISK) {
      allowed = List.of(carryOn(allowed, atEnd));
    }

    restart();
    replaceNote();
    Contents after = Contents.of(client);
    assertThat(after.facts()).as("After the restart").isIn(allowed);
    for (String item : before.items()) {
      client.get(item).expect(after.items().contains(item) ? 200 : 410);
    }
    clear(after);
    if (!hit) {
      return Outcome.TOO_LATE;
    }
    return after.facts().equals(whole.facts()) ? Outcome.DONE : Outcome.UNDONE;
  }

  private void restart() {
    server.kill();
    server = serve(data);
    client = server.client();
  }

  private void furnish() {
    client = server.client();
    path = client.addGraph(Contents.KEPT, EdgeLists.path(4));
    client
        .postJson("/api/graphs/" + path + "/schedules", Map.of("schedule", List.of("2", "4")))
        .expect(201);
    addNote();
    idle = Contents.of(client).facts();
  }

  /** How much a write writes depends on the jar, so it is measured. */
  private Rehearsal rehearse(LargeWrite kind) throws Exception {
    Request request = kind.prepare(client, path);
    List<String> before = Contents.of(client).facts();
    Watch write = new Watch(request);
    write.passes(Long.MAX_VALUE);
    write.answer.join().expect(request.status());
    Contents after = Contents.of(client);
    assertThat(after.facts()).isNotEqualTo(before);
    assertThat(before + " " + after.facts()).contains(request.shows());
    clear(after);
    return new Rehearsal(write.written, after.facts());
  }

  /** Checks the process whose disk is full, gives it space, and returns what it then shows. */
  private List<String> carryOn(List<List<String>> allowed, boolean canOverwrite) {
    // A file that cannot even be overwritten may not open, and each page would wait for it.
    for (String list : canOverwrite ? Contents.LISTS : List.<String>of()) {
      assertThat(client.get(list).status()).as("%s on a full disk", list).isIn(200, 503, 507);
    }
    Fault.freeSpace(server);
    Await.until(
            "a write to succeed",
            () -> client.postForm("/graphs/" + path + "/edit", Map.of("name", Contents.KEPT)),
            answer -> answer.status() != 503 && answer.status() != 507)
        .redirect();
    replaceNote();
    List<String> facts = Contents.of(client).facts();
    assertThat(facts).as("Once there is space").isIn(allowed);
    return facts;
  }

  /** A small upload from before each fault must be there after it, and be deletable. */
  private void replaceNote() {
    assertThat(client.get(note + "/original").expect(200).text()).isEqualTo(noteText);
    delete(note);
    addNote();
  }

  private void addNote() {
    noteText = "a b\nb c" + random.nextInt(Integer.MAX_VALUE) + "\n";
    note = "/graphs/" + client.addGraph(Contents.KEPT, noteText);
  }

  private void clear(Contents contents) {
    if (contents.facts().equals(idle)) {
      return;
    }
    // Only a set deletes thousands of graphs in one request.
    Answer set = client.postJson("/api/sets", Map.of("tag", Contents.COLLECTION_TAG));
    if (set.status() != 400) {
      delete("/sets/" + set.expect(201).json().path("id").asText());
    }
    contents.items().stream().filter(it -> client.get(it).status() != 410).forEach(this::delete);
    assertThat(Contents.of(client).facts()).as("After deleting").isEqualTo(idle);
  }

  private void delete(String item) {
    client.postForm(item + "/delete", Map.of()).redirect();
    client.get(item).expect(410);
  }

  /** Kept for the end, so that a wrong status hides no loss of data. */
  List<String> wrongAnswers() {
    return wrongAnswers;
  }

  void checkBackupAndSweep() throws Exception {
    Path backup = folder.resolve("backup.zip");
    Path copy = folder.resolve("copy");
    Files.write(backup, client.get("/admin/backup").expect(200).bytes());
    try (JarProcess restore =
        new JarProcess(javaOptions(), "restore", backup.toString(), "--data", copy.toString())) {
      assertThat(restore.awaitExit()).as(restore::output).isZero();
    }
    try (JarProcess restored = serve(copy)) {
      assertThat(Contents.of(restored.client()).facts()).as("Restored").isEqualTo(idle);
    }
    // The file can be read only while no server has it, so each further look starts one.
    for (int look = 1; !leftovers().isEmpty() && look < MAX_SWEEPS; look++) {
      restart();
      Thread.sleep(1000L << look);
    }
    assertThat(leftovers()).as("Rows that were never swept").isEmpty();
  }

  /** Stops the server, and counts the rows of each table that has too many. */
  private Map<String, Integer> leftovers() throws SQLException {
    server.terminate();
    String url =
        "jdbc:h2:" + data.resolve("burnlab") + ";DATABASE_TO_LOWER=TRUE;ACCESS_MODE_DATA=r";
    try (Connection connection = DriverManager.getConnection(url)) {
      DSLContext sql = DSL.using(connection);
      Map<String, Integer> excess = new TreeMap<>();
      for (String table : sql.fetch("show tables").getValues(0, String.class)) {
        int rows = sql.fetchCount(DSL.table(DSL.name(table)));
        if (rows > ROWS_KEPT.getOrDefault(table, rows)) {
          excess.put(table, rows);
        }
      }
      return excess;
    }
  }

  /** Waits for sweeping and compaction, though the latter may go on with empty writes. */
  private void awaitQuiet() throws IOException, InterruptedException {
    for (int look = 0; look < MAX_LOOKS; look++) {
      long before = writtenByProcess();
      Thread.sleep(Math.max(0, file.lastModified() + QUIET_MILLIS - System.currentTimeMillis()));
      if (writtenByProcess() - before < QUIET_BYTES) {
        return;
      }
    }
    throw new AssertionError("The idle server does not stop writing");
  }

  private long writtenByProcess() throws IOException {
    String io = Files.readString(Path.of("/proc/" + server.pid() + "/io"));
    return Long.parseLong(io.replaceFirst("(?s).*wchar: (\\d+).*", "$1"));
  }

  /** With no workers and no backups, whatever is written is written for the request. */
  private JarProcess serve(Path lab) {
    return JarProcess.serve(javaOptions(), lab, "--workers", "0", "--daily-backups", "0");
  }

  /** The small young generation leaves a small heap room for H2's large buffers. */
  private List<String> javaOptions() {
    return List.of(heap, "-Xmn12m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  }

  @Override
  public void close() {
    server.close();
  }

  /**
   * A request under way. H2 reuses space, so the file's size says little of its progress: that is
   * the bytes that the process writes as the file's time changes. Others go to the body's temporary
   * file, or into the answer.
   */
  private final class Watch {
    final CompletableFuture<Answer> answer;
    final long sizeBefore;
    long written;
    private long changed;
    private long total;

    Watch(Request request) throws IOException, InterruptedException {
      awaitQuiet();
      sizeBefore = file.length();
      changed = file.lastModified();
      total = writtenByProcess();
      answer = CompletableFuture.supplyAsync(request.send(), task -> new Thread(task).start());
    }

    /** False if the answer comes first. */
    boolean passes(long threshold) throws IOException, InterruptedException {
      for (; !answer.isDone(); Thread.sleep(1)) {
        long more = writtenByProcess() - total;
        total += more;
        if (more > 0 && file.lastModified() != changed) {
          changed = file.lastModified();
          written += more;
        }
        if (written > threshold) {
          return true;
        }
      }
      return false;
    }
  }
}
