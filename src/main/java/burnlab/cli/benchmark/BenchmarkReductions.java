package burnlab.cli.benchmark;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Graph;
import burnlab.table.Table;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Where each reduction stops on each graph, and which steps it leaves undecided. */
record BenchmarkReductions(PrintWriter out, long seed, Duration limit) implements Benchmark {
  private record Line(String graph, Result result, Reduction reduction) {}

  private static final Table<Line> TABLE =
      new Table<Line>("Reductions", List.of())
          .shown("Graph", Line::graph)
          .shown("Reduction", it -> it.result().algorithm())
          .shown("Stops at k", it -> Objects.toString(it.reduction().k(), "fell back"))
          .shown("Undecided k", it -> undecided(it.reduction()))
          .shown("Set size", it -> it.reduction().dominatingSet().length)
          .shown("Seconds", it -> Benchmark.seconds(it.result().seconds()));

  BenchmarkReductions {
    out.print(TABLE.markdownHead());
  }

  @Override
  public void measure(String name, Graph graph) {
    for (String id : List.of("reduce-lengths", "reduce-subdivision")) {
      Result result =
          BenchmarkRun.of(graph, Catalogue.byId(id), Map.of(), seed, limit, false)
              .checked()
              .result();
      out.append(TABLE.markdownRow(new Line(name, result, requireNonNull(result.reduction()))))
          .flush();
    }
  }

  private static String undecided(Reduction reduction) {
    String steps =
        reduction.steps().stream()
            .filter(step -> step.outcome() == Reduction.Outcome.UNDECIDED)
            .map(step -> Integer.toString(step.k()))
            .collect(Collectors.joining(", "));
    return steps.isEmpty() ? "none" : steps;
  }

  @Override
  public boolean finish() {
    return true;
  }
}
