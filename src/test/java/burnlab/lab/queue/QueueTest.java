package burnlab.lab.queue;

import static burnlab.store.schema.Tables.ACCOUNT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Await;
import burnlab.Labs;
import burnlab.graph.Generators;
import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.work.Jobs;
import burnlab.lab.work.Ledger;
import burnlab.store.Database;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore.Lease;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue on a real database, with solvers that the tests control. */
class QueueTest {
  private static final RunOutcome DONE = new RunOutcome(Status.DONE, null, null, null, null);
  private static final long CAPACITY = 100;

  private final List<String> started = new CopyOnWriteArrayList<>();
  private Lab lab;
  private String graph;

  @BeforeEach
  void open(@TempDir Path data) {
    lab = Lab.on(Database.inFolder(data), Caps.defaults());
    graph = Labs.add(lab, "path", Generators.path(3));
  }

  @AfterEach
  void close() {
    lab.close();
  }

  @Test
  void onePersonsManyRunsDoNotHoldUpAnothers() {
    List<String> many = queue(person("ada"), 20, 1);
    String single = queue(person("bo"), 1, 1).get(0);
    drain(1, job -> DONE);
    assertThat(started).hasSize(21).startsWith(many.get(0), single);
  }

  @Test
  void aRunThatFailsSaysWhyAndHarmsNoOther() {
    List<String> runs = queue(Person.LOCAL, 3, 1);
    drain(
        1,
        job ->
            switch (runs.indexOf(job.run().id())) {
              case 0 -> throw new IllegalStateException("The verifier said no.");
              case 1 -> throw new OutOfMemoryError();
              default -> DONE;
            });
    assertThat(lab.runs().get(runs.get(0)).error()).isEqualTo("The verifier said no.");
    assertThat(lab.runs().get(runs.get(1)).error()).contains("out of memory");
    assertThat(lab.runs().get(runs.get(2)).status()).isEqualTo(Status.DONE);
  }

  @Test
  void runsStartOnlyWhileTheirMemoryFits() {
    String impossible = queue(Person.LOCAL, 1, CAPACITY + 1).get(0);
    queue(Person.LOCAL, 30, CAPACITY * 6 / 10);
    AtomicInteger mostAtOnce = new AtomicInteger();
    drain(
        3,
        job -> {
          long large =
              lab.read().queue().running().stream()
                  .filter(it -> !it.id().equals(impossible))
                  .count();
          mostAtOnce.accumulateAndGet((int) large, Math::max);
          return DONE;
        });
    assertThat(mostAtOnce).hasValue(1);
    assertThat(started).hasSize(30).doesNotContain(impossible);
    assertThat(lab.runs().get(impossible).error()).contains("-Xmx");
  }

  @Test
  void aRunWithManyThreadsTakesAsManyWorkers() {
    queue(Person.LOCAL, 10, 1);
    List<String> wide = queue(Person.LOCAL, 10, 1, Map.of("threads", "8"));
    queue(Person.LOCAL, 10, 1);
    AtomicInteger mostBesideWide = new AtomicInteger();
    drain(
        3,
        job -> {
          List<StoredRun> running = lab.read().queue().running();
          if (running.stream().anyMatch(run -> wide.contains(run.id()))) {
            mostBesideWide.accumulateAndGet(running.size(), Math::max);
          }
          return DONE;
        });
    assertThat(mostBesideWide).hasValue(1);
    assertThat(started).hasSize(30);
  }

  @Test
  void aRunWithTwoThreadsCountsAsTwo() {
    queue(Person.LOCAL, 30, 1, Map.of());
    AtomicInteger mostAtOnce = new AtomicInteger();
    drain(
        3,
        job -> {
          mostAtOnce.accumulateAndGet(lab.read().queue().running().size(), Math::max);
          return DONE;
        });
    assertThat(mostAtOnce).hasValue(1);
  }

  @Test
  void aRunThatKeepsKillingItsProcessIsGivenUp() {
    List<String> runs = queue(Person.LOCAL, 2, 1);
    for (int crash = 1; crash <= 5; crash++) {
      lab.read().queue().recoverOrphans(Integer.MAX_VALUE, DONE);
      assertThat(lab.read().queue().claim(runs.get(0), new Lease("dead", crash), "test")).isTrue();
    }
    drain(1, job -> DONE);
    assertThat(lab.runs().get(runs.get(0)).error()).contains("died 5 times");
    assertThat(started).containsExactly(runs.get(1));
  }

  @Test
  void aWorkerPresumedDeadCannotStoreASecondResult() {
    String id = queue(Person.LOCAL, 1, 1).get(0);
    Lease lost = new Lease("lost", 1);
    assertThat(lab.read().queue().claim(id, lost, "test")).isTrue();
    drain(1, job -> DONE);
    assertThat(lab.read().queue().end(id, lost, RunOutcome.failure("late"))).isFalse();
    assertThat(lab.runs().get(id).status()).isEqualTo(Status.DONE);
  }

  @Test
  void aCancelledQueuedRunNeverStarts() {
    List<String> runs = queue(Person.LOCAL, 2, 1);
    assertThat(lab.runs().cancel(runs.get(0)).status()).isEqualTo(Status.CANCELLED);
    drain(1, job -> DONE);
    assertThat(started).containsExactly(runs.get(1));
  }

  @Test
  void oneTooManyIsRefusedWhole() {
    Caps usual = lab.caps();
    lab = Lab.on(lab.database(), new Caps(usual.limits(), 1, 1, usual.timeLimit(), 3));
    queue(Person.LOCAL, 2, 1);
    assertThatThrownBy(() -> queue(Person.LOCAL, 2, 1)).hasMessageContaining("3 runs queued");
    assertThat(lab.read().queue().countQueued()).isEqualTo(2);
  }

  private Person person(String name) {
    lab.read()
        .sql()
        .insertInto(ACCOUNT, ACCOUNT.ID, ACCOUNT.NAME, ACCOUNT.CREATED_AT)
        .values(name, name, OffsetDateTime.now(ZoneOffset.UTC))
        .execute();
    return new Person(name, name, false);
  }

  private List<String> queue(Person owner, int count, long bytes) {
    return queue(owner, count, bytes, Map.of("threads", "1"));
  }

  private List<String> queue(Person owner, int count, long bytes, Map<String, String> params) {
    List<NewRun> runs = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      RunSpec spec = new RunSpec(graph, "best", params, seed, Duration.ofSeconds(1), null);
      runs.add(
          new NewRun(Item.create(Kind.RUN, "", owner.id()), spec, "burning", null, null, bytes));
    }
    lab.runs().enqueue(owner.id(), runs, lab.database().stage(), store -> {});
    return runs.stream().map(run -> run.item().id()).toList();
  }

  private void drain(int count, Function<ClaimedRun, RunOutcome> solver) {
    Function<ClaimedRun, RunOutcome> recorded =
        job -> {
          started.add(job.run().id());
          return solver.apply(job);
        };
    try (Jobs jobs = new Jobs(new Ledger(CAPACITY * 4 / 3));
        Workers unused =
            new Workers(
                lab.database(), jobs, lab.workerTasks(), lab.queueHealth(), count, recorded)) {
      Await.until(
          "an empty queue",
          () -> lab.read().queue().countQueued() == 0 && lab.read().queue().running().isEmpty());
    }
  }
}
