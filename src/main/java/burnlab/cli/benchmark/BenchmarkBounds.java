package burnlab.cli.benchmark;

import static burnlab.cli.benchmark.Benchmark.seconds;

import burnlab.burn.Algorithm;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.proof.ProofFile;
import burnlab.graph.Graph;
import burnlab.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.output.CountingOutputStream;

/** The bounds of {@code best} on each graph, checked, beside the lengths of other algorithms. */
final class BenchmarkBounds implements Benchmark {
  private record Line(String name, Graph graph, BenchmarkRun run, Result result) {}

  private final PrintWriter out;
  private final long seed;
  private final Duration limit;
  private final Table<Line> table;

  private final BenchmarkIndex index;
  private final List<String> faults = new ArrayList<>();
  private int graphs;
  private int proved;
  private int known;
  private int matched;
  private double totalSeconds;
  private final Map<String, String> params;

  BenchmarkBounds(
      PrintWriter out,
      long seed,
      Duration limit,
      Map<String, String> params,
      List<Algorithm> others,
      BenchmarkIndex index) {
    this.out = out;
    this.seed = seed;
    this.limit = limit;
    this.index = index;
    this.params = params;
    table =
        new Table<Line>("Bounds", List.of())
            .shown("Graph", Line::name)
            .shown("Vertices", it -> it.graph().vertexCount())
            .shown("Edges", it -> it.graph().edgeCount())
            .shown("Lower", it -> it.result().lowerBound())
            .shown("Upper", it -> Objects.toString(it.result().length(), "none"))
            .shown("Found (s)", it -> seconds(it.run().secondsToLength()))
            .shown("Ended (s)", it -> seconds(it.result().seconds()))
            .shown("Heap (MB)", it -> it.run().peakBytes() >> 20)
            .shown(
                "Check (s)",
                it ->
                    it.run().checked().proofChecked()
                        ? seconds(it.run().secondsToCheck())
                        : "undecided")
            .shown("Proof (kB)", it -> proofKilobytes(it.graph(), it.result()));
    others.forEach(
        other ->
            table.shown(
                other.id(),
                it ->
                    brief(
                        BenchmarkRun.of(it.graph(), other, Map.of(), seed, limit, false)
                            .checked()
                            .result())));
    out.print(table.markdownHead());
  }

  @Override
  public void measure(String name, Graph graph) {
    graphs++;
    try {
      BenchmarkRun run = BenchmarkRun.of(graph, Catalogue.byId("best"), params, seed, limit, true);
      out.append(table.markdownRow(new Line(name, graph, run, run.checked().result()))).flush();
      proved += run.checked().proved() ? 1 : 0;
      count(name, run.checked().result());
    } catch (IllegalStateException refuted) {
      faults.add(name + ": " + refuted.getMessage());
    }
  }

  @Override
  public boolean finish() {
    out.print("\nProved " + proved + " of " + graphs + ".");
    if (known > 0) {
      out.print(" Reached the known burning number on " + matched + " of " + known + ".");
    }
    out.print(" In all " + seconds(totalSeconds) + " s.\n");
    faults.forEach(fault -> out.print("FAILED. " + fault + "\n"));
    out.flush();
    return faults.isEmpty();
  }

  private void count(String name, Result result) {
    totalSeconds += result.seconds();
    Integer expected = index.burningNumber(name);
    if (expected != null) {
      int length = Objects.requireNonNullElse(result.length(), Integer.MAX_VALUE);
      known++;
      matched += length == expected ? 1 : 0;
      if (expected < result.lowerBound() || expected > length) {
        faults.add(name + ": the bounds contradict the listed burning number " + expected + ".");
      }
    }
  }

  private static long proofKilobytes(Graph graph, Result result) {
    try (CountingOutputStream bytes = new CountingOutputStream(OutputStream.nullOutputStream())) {
      ProofFile.write(graph, result.certificate(), bytes);
      return (bytes.getByteCount() + 999) / 1000;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String brief(Result result) {
    String time = result.stopped() == Stopped.FINISHED ? seconds(result.seconds()) + " s" : "limit";
    return Objects.toString(result.length(), "none") + " (" + time + ")";
  }
}
