package burnlab.cli;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.CheckedResult;
import burnlab.burn.result.WarmStart;
import burnlab.format.ImportedGraph;
import burnlab.lab.graph.ReadingSummary;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.RunSolver;
import burnlab.store.model.RunSpec;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Burns each graph in a file. Ctrl-C prints the best found so far.")
final class SolveCommand implements Callable<Integer> {
  private static final Duration NO_LIMIT = Duration.ofDays(3650);
  private static final double SECONDS_WORTH_FLUSHING = 0.005;

  /** Leaves time to print before the process ends. */
  private static final Duration CHECK_AFTER_INTERRUPT = Duration.ofSeconds(2);

  @Spec CommandSpec spec;

  @Option(names = "--algorithm", paramLabel = "ID", description = "See below; best by default.")
  String algorithmId = Catalogue.DEFAULT;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the algorithm.")
  Map<String, String> given = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "Drawn and recorded if not given.")
  String seed = "";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each graph; 60 by default.")
  String timeLimit = "";

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Replays a stopped run to its recorded work. It lifts the default time limit.")
  String workLimit = "";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For best: the same as --param threads=N.")
  String threads = "";

  @Option(
      names = "--from",
      paramLabel = "RESULT.json",
      description =
          "Starts best from this result's schedule and bound. Repeat it for more results, or for a proof file.")
  List<String> from = new ArrayList<>();

  @Mixin ProofOption proof;

  @Option(names = "--no-check", description = "Leave the proof of the lower bound unchecked.")
  boolean noCheck;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Mixin GraphInput input;

  private boolean allAnswered = true;

  /** Lists the catalogue at the foot of this command's help. */
  static void describeAlgorithms(CommandLine commands) {
    List<String> lines = new ArrayList<>();
    for (Algorithm algorithm : Catalogue.all()) {
      lines.add("%n" + algorithm.id() + ": " + algorithm.title());
      for (Parameter parameter : algorithm.parameters()) {
        Object fallback = parameter.defaultValue();
        lines.add(
            "  "
                + parameter.name()
                + (fallback == null ? "" : "=" + fallback)
                + "  "
                + parameter.help());
      }
    }
    commands.getSubcommands().values().stream()
        .filter(command -> command.getCommand() instanceof SolveCommand)
        .forEach(it -> it.getCommandSpec().usageMessage().footer(lines.toArray(String[]::new)));
  }

  @Override
  public Integer call() throws IOException {
    String seconds =
        timeLimit.isBlank() && !workLimit.isBlank() ? "" + NO_LIMIT.toSeconds() : timeLimit;
    if (!threads.isBlank() && given.put("threads", threads) != null) {
      throw new IllegalArgumentException("Give --threads or --param threads, not both.");
    }
    RunSpec run = new RunRequest("", algorithmId, given, seed, seconds, workLimit).check(NO_LIMIT);
    Algorithm algorithm = Catalogue.byId(run.algorithm());
    Params params = Params.parse(algorithm.parameters(), run.params());
    if (!from.isEmpty()) {
      WarmStart.requireSuitable(algorithm);
    }
    proof.requireWritable(input.file);
    PrintWriter out = spec.commandLine().getOut();
    Remarks remarks = new Remarks(spec.commandLine().getErr());
    try (StartFiles starts = new StartFiles(from, input.file);
        ProgressReporter progress = new ProgressReporter(spec.commandLine().getErr())) {
      input.forEach(
          out,
          found -> {
            proof.requireFirstGraph();
            remarks.print(found);
            Findings findings = new Findings();
            WarmStart start = from.isEmpty() ? null : begin(starts, found, run, findings, progress);
            Budget budget = progress.watch(RunSolver.budgetFor(run), findings);
            CheckedResult checked =
                CheckedResult.solve(
                    found.graph(),
                    algorithm,
                    params,
                    run.seed(),
                    budget,
                    findings,
                    result ->
                        noCheck && !proof.needsCheck(found.graph())
                            ? null
                            : progress.watch(
                                result.stopped() == Stopped.CANCELLED
                                    ? Budget.of(CHECK_AFTER_INTERRUPT)
                                    : Budget.unlimited(),
                                findings));
            print(out, found, checked, start);
            proof.write(found.graph(), checked);
            progress.printed(out);
          });
    }
    return allAnswered ? 0 : 1;
  }

  private static WarmStart begin(
      StartFiles starts,
      ImportedGraph found,
      RunSpec run,
      Findings findings,
      ProgressReporter progress) {
    findings.announce(RunSolver.CHECKING_START);
    progress.show(findings);
    WarmStart start = starts.next(found, Budget.of(RunSolver.timeToCheck(run)));
    start.offerTo(findings, "Continued");
    return start;
  }

  private void print(
      PrintWriter out, ImportedGraph found, CheckedResult checked, @Nullable WarmStart start) {
    Result result = checked.result();
    allAnswered &= result.solution() != null;
    if (json) {
      ObjectNode line = ReadingSummary.of(found).addTo(checked.toJson(found.graph(), start));
      out.print(line.put("name", found.name()) + "\n");
    } else {
      out.print(ResultText.write(found.name(), found.graph(), checked));
      out.print(ResultText.reading(ReadingSummary.of(found)));
    }
    if (result.seconds() > SECONDS_WORTH_FLUSHING) {
      out.flush();
    }
  }
}
