package burnlab.cli.benchmark;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.ProofFile;
import burnlab.burn.proof.Verdict;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.output.CountingOutputStream;

/** The bounds of {@code best} on each graph, checked, beside the lengths of other algorithms. */
final class BenchmarkBounds extends BenchmarkTable {
  private static final List<String> COLUMNS =
      List.of(
          "Graph",
          "Vertices",
          "Edges",
          "Lower",
          "Upper",
          "Found (s)",
          "Ended (s)",
          "Heap (MB)",
          "Check (s)",
          "Proof (kB)");

  private final List<Algorithm> others;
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
    super(
        out,
        seed,
        limit,
        Stream.concat(COLUMNS.stream(), others.stream().map(Algorithm::id)).toList());
    this.others = others;
    this.index = index;
    this.params = params;
  }

  @Override
  void measure(String name, Graph graph) {
    BenchmarkRun run = BenchmarkRun.of(graph, Catalogue.byId("best"), params, seed, limit);
    Result result = run.result();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                graph.vertexCount(),
                graph.edgeCount(),
                result.lowerBound(),
                Objects.toString(result.length(), "none"),
                seconds(run.secondsToLength()),
                seconds(result.seconds()),
                run.peakBytes() >> 20,
                check(name, graph, result),
                proofKilobytes(graph, result)));
    for (Algorithm other : others) {
      cells.add(brief(BenchmarkRun.of(graph, other, Map.of(), seed, limit).result()));
    }
    row(cells);
    count(name, result);
  }

  @Override
  boolean finish() {
    out.print("\nProved " + proved + " of " + graphs + ".");
    if (known > 0) {
      out.print(" Reached the known burning number on " + matched + " of " + known + ".");
    }
    out.print(" In all " + seconds(totalSeconds) + " s.\n");
    faults.forEach(fault -> out.print("FAILED. " + fault + "\n"));
    out.flush();
    return faults.isEmpty();
  }

  private String check(String name, Graph graph, Result result) {
    long start = System.nanoTime();
    Verdict verdict = CertificateChecker.check(graph, result.certificate(), Budget.of(limit));
    if (verdict.status() == Verdict.Status.REJECTED) {
      faults.add(name + ": " + verdict.reason());
    }
    return verdict.status() == Verdict.Status.ACCEPTED
        ? seconds((System.nanoTime() - start) / 1e9)
        : verdict.status().name().toLowerCase(Locale.ROOT);
  }

  private void count(String name, Result result) {
    graphs++;
    proved += result.optimal() ? 1 : 0;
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
