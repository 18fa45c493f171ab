package burnlab.cli;

import burnlab.burn.Budget;
import burnlab.burn.result.ClaimCheck;
import burnlab.burn.result.Objectives;
import burnlab.burn.result.ResultCheck;
import burnlab.format.ImportedGraph;
import burnlab.format.model.LengthsOption;
import burnlab.graph.Graph;
import burnlab.lab.graph.ReadingSummary;
import burnlab.lab.run.RunRequest;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Checks a result's schedule and certificate, trusting nothing in it.")
final class VerifyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin GraphInput input;

  @Parameters(index = "1", paramLabel = "RESULT.json", description = "One result for each graph.")
  String resultFile;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each certificate; none by default.")
  String timeLimit = "";

  @Mixin ProofOption proof;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  private boolean allPassed = true;

  @Override
  public Integer call() throws IOException {
    if (resultFile.equals(GraphInput.STANDARD_INPUT) && resultFile.equals(input.file)) {
      throw new IllegalArgumentException("Only one of the two files can be standard input.");
    }
    PrintWriter out = spec.commandLine().getOut();
    Remarks remarks = new Remarks(spec.commandLine().getErr());
    try (ResultFile results = new ResultFile(resultFile, GraphInput.open(resultFile))) {
      input.forEach(
          out,
          found -> {
            remarks.print(found);
            report(out, found, results.nextFor(found.name()));
          });
      results.requireEnd();
    }
    return allPassed ? 0 : 1;
  }

  /** A malformed proof fails the verification, as a malformed field does. */
  private ResultCheck check(Graph graph, JsonNode result, Budget budget) {
    try {
      return new ClaimCheck(graph, result, proof.read(graph), budget).report();
    } catch (IllegalArgumentException malformed) {
      return new ResultCheck(List.of(), List.of(), List.of(String.valueOf(malformed.getMessage())));
    }
  }

  private void report(PrintWriter out, ImportedGraph found, JsonNode result) {
    Budget budget =
        timeLimit.isBlank()
            ? Budget.unlimited()
            : Budget.of(RunRequest.checkTimeLimit(timeLimit, Duration.ofDays(3650)));
    proof.requireFirstGraph();
    ResultCheck check = check(found.graph(), result, budget);
    List<String> problems = new ArrayList<>(check.problems());
    if (Objectives.ofJson(result).isEmpty()) {
      problems.add("The result has no schedule.");
    }
    ReadingSummary reading = ReadingSummary.of(found);
    String lengths = result.path("lengths").asText(reading.lengths());
    // An export gives the same lengths another name.
    if (!lengths.equals(reading.lengths())
        && !lengths.equals(LengthsOption.UNIT)
        && (reading.unitLengths() || found.lengthChoices().contains(lengths))) {
      problems.add(
          "The result is for the lengths \""
              + lengths
              + "\", but the graph was read with \""
              + reading.lengths()
              + "\".");
    }
    allPassed &= problems.isEmpty();
    if (json) {
      ObjectNode line =
          JsonNodeFactory.instance
              .objectNode()
              .put("name", found.name())
              .put("verified", problems.isEmpty());
      check.confirmed().forEach(line.putArray("confirmed")::add);
      check.unchecked().forEach(line.putArray("unchecked")::add);
      problems.forEach(line.putArray("problems")::add);
      out.print(reading.addTo(line) + "\n");
    } else {
      String verdict =
          problems.isEmpty()
              ? "verified. " + String.join(" ", check.confirmed())
              : "FAILED. " + String.join(" ", problems);
      out.print(found.name() + ": " + verdict + "\n");
      out.print("  " + reading.lengthsSentence() + "\n");
      if (!problems.isEmpty() && !check.confirmed().isEmpty()) {
        out.print("  Checked: " + String.join(" ", check.confirmed()) + "\n");
      }
      if (!check.unchecked().isEmpty()) {
        out.print("  Not checked: " + String.join(" ", check.unchecked()) + "\n");
      }
    }
  }
}
