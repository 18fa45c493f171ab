package burnlab.lab.experiment.submission;

import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.Version;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.experiment.submission.SubmissionCheck.Verified;
import burnlab.lab.graph.Graphs;
import burnlab.lab.item.Items;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.StagedWrite;
import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Adds schedules from elsewhere to an experiment, as finished runs, and takes them out again. */
public final class Submissions {
  /** A file is read whole, and its results take some tens of times its size in memory. */
  private static final long MAX_FILE_BYTES =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 128);

  /** All results are held in memory until the last has been verified. */
  private static final int MAX_LINES = 20_000;

  private final Database database;
  private final Items items;
  private final Graphs graphs;
  private final Caps caps;

  private record Finished(NewRun run, RunOutcome outcome) {}

  public Submissions(Database database, Items items, Graphs graphs, Caps caps) {
    this.database = database;
    this.items = items;
    this.graphs = graphs;
    this.caps = caps;
  }

  /**
   * Verifies every line, then stores all or none, and returns how many. The runs are the experiment
   * owner's, whoever asks.
   *
   * @param defaultName for lines that name no algorithm
   */
  public synchronized int add(Job job, StoredExperiment experiment, Upload file, String defaultName)
      throws IOException {
    long bytes = Files.size(file.path());
    if (bytes > MAX_FILE_BYTES) {
      throw tooLarge((MAX_FILE_BYTES >> 20) + " MB");
    }
    job.reserveUpTo(Estimates.ofReading(bytes));
    SubmissionCheck check = new SubmissionCheck(database.read(), graphs, experiment, defaultName);
    List<Finished> runs = new ArrayList<>();
    ScheduleFile.read(
        Files.readAllBytes(file.path()),
        line -> {
          job.check();
          if (runs.size() == Math.min(MAX_LINES, caps.queuedRuns())) {
            throw tooLarge(runs.size() + " schedules");
          }
          runs.add(finished(experiment, check.check(line)));
        });
    if (runs.isEmpty()) {
      throw new BadLine(1, "The file holds no schedule.");
    }
    StagedWrite write = database.stage().checking(job::check);
    runs.forEach(
        it ->
            write.add(
                1, bytes / runs.size(), store -> store.runs().insertEnded(it.run(), it.outcome())));
    write.finish(
        store -> {
          if (!store.experiments().addToPlannedRuns(experiment.id(), runs.size())) {
            throw items.missing(Kind.EXPERIMENT, experiment.id());
          }
        });
    return runs.size();
  }

  private static Refusal tooLarge(String limit) {
    return new Refusal(
        Refusal.Reason.TOO_LARGE, "A file of schedules can hold " + limit + ". Send it in parts.");
  }

  /** Its lower bound is the trivial one, since a schedule from elsewhere proves none. */
  private Finished finished(StoredExperiment experiment, Verified line) {
    Map<String, String> params = line.setting().params();
    Result result =
        new Result(
            Burner.SUBMITTED,
            Params.recorded(Map.copyOf(params)),
            line.seed(),
            Version.CURRENT,
            line.schedule(),
            List.of(),
            Certificate.trivial(),
            List.of(),
            List.of(),
            Stopped.FINISHED,
            line.seconds(),
            0,
            null,
            null);
    RunSpec spec =
        new RunSpec(
            line.graph().id(),
            Burner.SUBMITTED,
            params,
            line.seed(),
            experiment.design().timeLimit(),
            null);

    return new Finished(
        Runs.plan(experiment.item().ownerId(), line.graph(), spec, experiment.id(), null),
        RunSolver.outcome(graphs.load(line.graph()), result));
  }

  /**
   * Deletes what was submitted under a name. A published experiment then says that runs are gone.
   */
  public void remove(StoredExperiment experiment, String name) {
    for (boolean more = true; more; ) {
      more =
          database.commit(
              store -> {
                int removed = store.runsOf(experiment.id()).deleteSome(Settings.submitted(name));
                store
                    .experiments()
                    .addToPlannedRuns(
                        experiment.id(), experiment.item().published() ? 0 : -removed);
                return removed > 0;
              });
    }
  }
}
