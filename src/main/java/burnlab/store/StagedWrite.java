package burnlab.store;

import burnlab.store.model.Content;
import burnlab.store.query.Batches;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A change of any size that is stored whole or not at all. Its steps are collected first. Unless
 * they fit one small commit, they are stored in many, hidden, and a last one shows them all. So H2
 * never holds a large transaction, and no other change waits for more than one batch.
 *
 * <p>A step may only insert rows. Whatever else is to change belongs in the last commit.
 */
public final class StagedWrite {
  /** Of a run's row with its indexes, which is the largest. */
  private static final long BYTES_PER_ROW = 2000;

  private final Database database;
  private final List<Batch> batches = new ArrayList<>(List.of(new Batch()));
  private final Set<String> stagedContent = new HashSet<>();
  private final List<Consumer<Store>> requirements = new ArrayList<>();
  private Runnable betweenBatches = () -> {};
  private boolean urgent;

  private static final class Batch {
    final List<Consumer<Store>> steps = new ArrayList<>();
    int rows;
    long bytes;

    long bytesOnDisk() {
      return bytes + BYTES_PER_ROW * rows;
    }

    void run(Store store) {
      steps.forEach(step -> step.accept(store));
    }
  }

  StagedWrite(Database database) {
    this.database = database;
  }

  /**
   * Runs {@code check} before each commit. By throwing, it stops the write, and nothing is stored.
   */
  public StagedWrite checking(Runnable check) {
    betweenBatches = check;
    return this;
  }

  /**
   * For a run's result. If small, it may use the disk's reserve, and is written with the next
   * flush.
   */
  public StagedWrite urgent() {
    urgent = true;
    return this;
  }

  /** Runs {@code check} in the last transaction, which it undoes by throwing. */
  public StagedWrite requiring(Consumer<Store> check) {
    requirements.add(check);
    return this;
  }

  /** Adds a step that inserts about so many rows, and so many bytes of large values. */
  public StagedWrite add(int rows, long bytes, Consumer<Store> step) {
    Batch batch = batches.get(batches.size() - 1);
    if (!batch.steps.isEmpty()
        && (batch.rows + rows > Batches.MAX_ROWS || batch.bytes + bytes > Batches.MAX_BYTES)) {
      batch = new Batch();
      batches.add(batch);
    }
    batch.steps.add(step);
    batch.rows += rows;
    batch.bytes += bytes;
    return this;
  }

  /** Stores content ahead, so that the later step that puts it has at most one chunk to write. */
  public StagedWrite content(@Nullable Content content) {
    if (content == null || !stagedContent.add(content.id())) {
      return this;
    } else if (content.chunks() <= 1) {
      return add(0, content.size(), store -> {});
    }
    add(1, 0, store -> store.contents().claim(content));
    IntStream.range(0, content.chunks())
        .forEach(
            number ->
                add(0, Content.CHUNK_BYTES, store -> store.contents().putChunk(content, number)));
    return this;
  }

  /** {@link #commit} for work without an outcome. */
  public void finish(Consumer<Store> last) {
    commit(
        store -> {
          last.accept(store);
          return true;
        });
  }

  /** Stores the steps, and then runs {@code last} in the transaction that shows them. */
  public <T> T commit(Function<Store, T> last) {
    Batch tail = batches.get(batches.size() - 1);
    Function<Store, T> finish =
        store -> {
          tail.run(store);
          requirements.forEach(requirement -> requirement.accept(store));
          return last.apply(store);
        };
    if (urgent && batches.size() == 1) {
      return database.transaction(finish);
    }
    database.requireSpace(batches.stream().mapToLong(Batch::bytesOnDisk).sum());
    betweenBatches.run();
    return batches.size() == 1
        ? database.commit(finish)
        : database.sweeper().guard(id -> commitInBatches(id, finish));
  }

  private <T> T commitInBatches(String id, Function<Store, T> finish) {
    database.change(store -> store.pendingWrites().open(id));
    for (Batch batch : batches.subList(0, batches.size() - 1)) {
      database.change(
          store -> {
            store.pendingWrites().resume(id);
            batch.run(store);
          });
      database.requireSpace(0);
      betweenBatches.run();
    }
    return database.commit(
        store -> {
          store.pendingWrites().resume(id);
          store.pendingWrites().close(id);
          T outcome = finish.apply(store);
          store.contents().unclaim(id);
          return outcome;
        });
  }
}
