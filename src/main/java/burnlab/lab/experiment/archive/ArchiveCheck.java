package burnlab.lab.experiment.archive;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Result;
import burnlab.burn.problem.Objective;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.CheckedResult;
import burnlab.burn.result.ClaimCheck;
import burnlab.burn.result.Objectives;
import burnlab.burn.result.ResultJson;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.experiment.design.Plan;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.request.Refusal;
import burnlab.lab.run.Proofs;
import burnlab.lab.run.RunSolver;
import burnlab.lab.work.Job;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks an archive's runs one by one: each belongs to the design, and every claim of it holds. */
final class ArchiveCheck {
  /** What is left then is stored as unchecked, and checked in the background. */
  private static final Duration TIME_FOR_ALL_PROOFS = Duration.ofMinutes(10);

  private final ArchiveFiles files;
  private final ArchiveManifest manifest;
  private final Function<String, Graph> graphs;
  private final Budget budget;
  private final Set<RunSpec> seen = new HashSet<>();
  private final Set<String> roundedGraphs = new HashSet<>();
  private int submittedRuns;

  /** A run that passed; its spec names the graph by its file. */
  record Checked(RunSpec spec, RunOutcome outcome) {}

  ArchiveCheck(
      Job job, ArchiveFiles files, ArchiveManifest manifest, Function<String, Graph> graphsByFile) {
    this.budget = job.budget(TIME_FOR_ALL_PROOFS);
    this.files = files;
    this.manifest = manifest;
    this.graphs = graphsByFile;
  }

  Checked check(JsonNode line) throws IOException {
    ExperimentDesign design = manifest.plan().design();
    String file = ArchiveFormat.text(line, "graph");
    Setting setting = ArchiveFormat.setting(line);
    long seed = ArchiveFormat.whole(line, "seed");
    boolean submitted = manifest.submitted().contains(setting);
    boolean planned =
        design.settings().contains(setting)
            && seed >= design.firstSeed()
            && seed <= Plan.lastSeed(design, setting);
    if (!manifest.graphNames().containsKey(file) || !(planned || submitted)) {
      throw Refusal.badInput(
          "The experiment has no run with this graph, algorithm, parameters and seed.");
    }
    RunSpec spec =
        new RunSpec(file, setting.algorithm(), setting.params(), seed, design.timeLimit(), null);
    if (submitted) {
      checkSubmitted(line);
    } else if (!seen.add(spec)) {
      throw Refusal.badInput("An earlier line has the same graph, algorithm, parameters and seed.");
    }
    String status = ArchiveFormat.text(line, "status");
    if (!line.hasNonNull("result")) {
      return new Checked(spec, withoutResult(status, line));
    }
    Graph graph = graphs.apply(file);
    Certificate proof =
        line.hasNonNull("proof")
            ? Proofs.read(graph, files.open(ArchiveFormat.text(line, "proof")))
            : null;
    RunOutcome outcome = verified(graph, setting, seed, line.path("result"), proof);
    if (proof != null && outcome.proof() != null) {
      // As it came, so that an archive of an earlier release comes out the same.
      outcome =
          new RunOutcome(
              outcome.status(),
              outcome.summary(),
              outcome.result(),
              Proofs.gzip(files.open(ArchiveFormat.text(line, "proof"))),
              null);
    }
    if (line.path("rounded").asBoolean() || roundedByFirstRelease(graph, line.path("result"))) {
      roundedGraphs.add(file);
    }
    if (!outcome.status().id().equals(status)) {
      throw Refusal.badInput(
          "Its status is \"" + status + "\", but its result says " + outcome.status().id() + ".");
    }
    return new Checked(spec, outcome);
  }

  /** Whether a run has shown that this graph's lengths are not those of the user's file. */
  boolean rounded(String graphFile) {
    return roundedGraphs.contains(graphFile);
  }

  /**
   * 0.1.0's archives do not say so, but what it rounded has all the decimals that it could hold.
   */
  private static boolean roundedByFirstRelease(Graph graph, JsonNode result) {
    return result.path("version").asText().equals("0.1.0")
        && !graph.rounded()
        && graph.ticksPerStep() > Graph.FAR / (4L * graph.vertexCount() + 64) / 10;
  }

  /** A submitted run is nothing without its schedule, and cannot be retried. */
  private void checkSubmitted(JsonNode line) {
    if (!line.path("result").hasNonNull("schedule")
        || !ArchiveFormat.text(line, "status").equals("done")) {
      throw Refusal.badInput("A submitted run must be done, and have a schedule.");
    }
    if (++submittedRuns > manifest.submittedRuns()) {
      throw Refusal.badInput(
          "There are more submitted runs than " + ArchiveFormat.MANIFEST + " says.");
    }
  }

  /** What had not finished arrives as cancelled, so that it runs only if someone asks. */
  private static RunOutcome withoutResult(String status, JsonNode line) {
    return switch (status) {
      case "failed" -> RunOutcome.failure(ArchiveFormat.text(line, "error"));
      case "cancelled", "queued", "running" -> RunOutcome.CANCELLED;
      default ->
          throw Refusal.badInput(
              "A run without a result cannot have the status \"" + status + "\".");
    };
  }

  private RunOutcome verified(
      Graph graph, Setting setting, long seed, JsonNode json, @Nullable Certificate proof) {
    Objective objective = Objectives.ofAlgorithm(setting.algorithm());
    if (!ArchiveFormat.setting(json).equals(setting)
        || ArchiveFormat.whole(json, "seed") != seed
        || !Objectives.ofJson(json).orElse(objective).equals(objective)) {
      throw Refusal.badInput(
          "Its result is from another algorithm, other parameters or another seed.");
    }
    ClaimCheck check = new ClaimCheck(graph, json, proof, budget);
    BoundCheck bound = check.boundUnlessRefuted();
    if (bound == null) {
      throw Refusal.badInput(String.join(" ", check.report().problems()));
    }
    Result read = ResultJson.read(graph, json);
    if (read.seconds() > Settings.MAX_REPORTED_SECONDS) {
      throw Refusal.badInput("Its \"seconds\" are out of range.");
    }

    // Written afresh, so that only what was read and checked is stored.
    Result own =
        new Result(
            setting.algorithm(),
            Settings.params(setting),
            seed,
            ArchiveFormat.version(json),
            read.schedule(),
            read.centers(),
            bound.certificate(),
            read.guesses(),
            read.notes(),
            read.stopped(),
            read.seconds(),
            read.work(),
            Settings.guarantee(setting),
            read.reduction());
    return RunSolver.outcome(
        graph,
        CheckedResult.of(Objectives.of(own.problem()).withoutTrust(graph, own, budget), bound),
        json.hasNonNull(WarmStart.FIELD) ? WarmStart.read(graph, json.get(WarmStart.FIELD)) : null);
  }
}
