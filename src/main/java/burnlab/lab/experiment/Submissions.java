package burnlab.lab.experiment;

import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.Version;
import burnlab.lab.Lab;
import burnlab.lab.experiment.SubmissionCheck.Verified;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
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

  /** The lab's other changes wait while a file's one transaction stores its runs. */
  private static final int MAX_LINES = 20_000;

  /** Of a run's row with its indexes. */
  private static final long BYTES_ON_DISK = 2000;

  private final Lab lab;

  private record Finished(NewRun run, RunOutcome outcome) {}

  public Submissions(Lab lab) {
    this.lab = lab;
  }

  /**
   * Verifies every line, then stores all in one transaction, and returns how many. The runs are the
   * experiment owner's, whoever asks.
   *
   * @param defaultName for lines that name no algorithm
   */
  public synchronized int add(StoredExperiment experiment, Upload file, String defaultName)
      throws BadLine, IOException {
    long bytes = Files.size(file.path());
    if (bytes > MAX_FILE_BYTES) {
      throw tooLarge((MAX_FILE_BYTES >> 20) + " MB");
    }
    SubmissionCheck check = new SubmissionCheck(lab, experiment, defaultName);
    List<Finished> runs = new ArrayList<>();
    ScheduleFile.read(
        Files.readAllBytes(file.path()),
        line -> {
          if (runs.size() == Math.min(MAX_LINES, lab.caps().queuedRuns())) {
            throw tooLarge(runs.size() + " schedules");
          }
          runs.add(finished(experiment, check.check(line)));
        });
    if (runs.isEmpty()) {
      throw new BadLine(1, "The file holds no schedule.");
    }
    lab.database().requireSpace(bytes + BYTES_ON_DISK * runs.size());
    lab.database()
        .change(
            store -> {
              if (!store.experiments().addToPlannedRuns(experiment.id(), runs.size())) {
                throw lab.items().missing(Kind.EXPERIMENT, experiment.id());
              }
              runs.forEach(it -> store.runs().insertEnded(it.run(), it.outcome()));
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
    Person owner = new Person(experiment.item().ownerId(), "", false);
    return new Finished(
        Runs.plan(owner, line.graph(), spec, experiment.id(), null),
        RunSolver.outcome(lab.graphs().load(line.graph()), result));
  }

  /**
   * Deletes what was submitted under a name. A published experiment then says that runs are gone.
   */
  public void remove(StoredExperiment experiment, String name) {
    lab.database()
        .change(
            store -> {
              int deleted = store.runsOf(experiment.id()).delete(Settings.submitted(name));
              if (!experiment.item().published()) {
                store.experiments().addToPlannedRuns(experiment.id(), -deleted);
              }
            });
  }
}
