package burnlab.lab.run;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.EdgeLists;
import burnlab.Labs;
import burnlab.lab.Lab;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.store.Database;
import burnlab.store.model.RunStart;
import burnlab.store.model.Status;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("try") // Workers work for as long as they are open.
class CheckpointsTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Test
  void aRunResumesAfterARestartAndStillReplays(@TempDir Path data) {
    String id;
    RunStart saved;
    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      String graph = Labs.add(lab, "grid", EdgeLists.beyondProofGraph());
      id = lab.runs().start(Person.LOCAL, new RunRequest(graph, "best", Map.of(), "1", "600", ""));
      try (Workers workers = workers(lab)) {
        Await.until(
            "a checkpoint with both bounds",
            () ->
                start(lab, id)
                    .filter(
                        it ->
                            it.json().hasNonNull("schedule")
                                && it.json().path("lowerBound").asInt() > 2)
                    .isPresent());
      }
      assertThat(lab.runs().get(id).status()).isEqualTo(Status.QUEUED);
      saved = start(lab, id).orElseThrow();
      // All but a moment of its time is used, so it ends soon only if it remembers that.
      database.change(store -> store.runs().starts().setSpent(id, Duration.ofMillis(599_800)));
    }

    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      try (Workers workers = workers(lab)) {
        StoredRun run = lab.runs().awaitEnd(id, PATIENCE);
        JsonNode result = lab.runs().result(run).orElseThrow();
        assertThat(result.get("start")).isEqualTo(saved.json());
        assertThat(result.path("length").asInt())
            .isBetween(1, saved.json().path("schedule").size());
        assertThat(result.path("lowerBound").asInt())
            .isGreaterThanOrEqualTo(saved.json().path("lowerBound").asInt());
        assertThat(result.at("/notes/0").asText()).contains("resumed at its checkpoint of 599 s");
        assertThat(result.path("seconds").asDouble()).isGreaterThan(599.8);
        assertThat(start(lab, id)).isEmpty();

        StoredRun again = lab.runs().awaitEnd(lab.runs().again(Person.LOCAL, run), PATIENCE);
        JsonNode replay = lab.runs().result(again).orElseThrow();
        for (String field : new String[] {"schedule", "lowerBound", "certificate", "work"}) {
          assertThat(replay.get(field)).as(field).isEqualTo(result.get(field));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunThatIsCancelledWhileItWaitsToResumeKeepsItsCheckpoint(
      boolean withItsExperiment, @TempDir Path data) {
    try (Lab lab = Lab.on(Database.inFolder(data), Caps.defaults())) {
      String graph = Labs.add(lab, "grid", EdgeLists.beyondProofGraph());
      StoredExperiment experiment =
          lab.experiments()
              .start(
                  Person.LOCAL,
                  new ExperimentRequest(
                      "",
                      "",
                      "",
                      List.of(graph),
                      List.of(),
                      List.of(Settings.of("best", Map.of())),
                      "1",
                      "1",
                      "600"));
      String id = lab.read().queue().nextOfEachOwner().get(0).id();
      try (Workers workers = workers(lab)) {
        Await.until(
            "a checkpoint",
            () -> start(lab, id).filter(it -> it.json().hasNonNull("schedule")).isPresent());
      }
      JsonNode saved = start(lab, id).orElseThrow().json();

      if (withItsExperiment) {
        lab.experiments().cancel(experiment);
      } else {
        lab.runs().cancel(id);
      }

      assertThat(lab.runs().get(id).status()).isEqualTo(Status.CANCELLED);
      JsonNode result = lab.runs().result(lab.runs().get(id)).orElseThrow();
      assertThat(result.path("length").asInt()).isEqualTo(saved.path("schedule").size());
      assertThat(result.path("lowerBound")).isEqualTo(saved.path("lowerBound"));
    }
  }

  private static Optional<RunStart> start(Lab lab, String id) {
    return lab.read().runs().starts().find(id);
  }

  private static Workers workers(Lab lab) {
    RunSolver solver =
        new RunSolver(lab.database(), lab.graphs(), lab.jobs(), Duration.ofMillis(30));
    return lab.startWorkers(1, solver::solve);
  }
}
