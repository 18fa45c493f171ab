package burnlab.cli.benchmark;

import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Graph;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Where each reduction stops on each graph, and which steps it leaves undecided. */
final class BenchmarkReductions extends BenchmarkTable {
  private static final List<String> COLUMNS =
      List.of("Graph", "Reduction", "Stops at k", "Undecided k", "Set size", "Seconds");

  BenchmarkReductions(PrintWriter out, long seed, Duration limit) {
    super(out, seed, limit, COLUMNS);
  }

  @Override
  void measure(String name, Graph graph) {
    for (String id : List.of("reduce-lengths", "reduce-subdivision")) {
      Result result = BenchmarkRun.of(graph, Catalogue.byId(id), Map.of(), seed, limit).result();
      Reduction reduction = Objects.requireNonNull(result.reduction());
      String undecided =
          reduction.steps().stream()
              .filter(step -> step.outcome() == Reduction.Outcome.UNDECIDED)
              .map(step -> Integer.toString(step.k()))
              .collect(Collectors.joining(", "));
      row(
          List.of(
              name,
              id,
              Objects.toString(reduction.k(), "fell back"),
              undecided.isEmpty() ? "none" : undecided,
              reduction.dominatingSet().length,
              seconds(result.seconds())));
    }
  }

  @Override
  boolean finish() {
    out.flush();
    return true;
  }
}
