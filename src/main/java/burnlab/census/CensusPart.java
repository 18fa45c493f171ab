package burnlab.census;

import static java.nio.charset.StandardCharsets.US_ASCII;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.best.Best;
import burnlab.burn.census.BitsetSolver;
import burnlab.burn.census.SmallGraph;
import burnlab.burn.result.CheckedResult;
import burnlab.format.GraphExport;
import burnlab.format.model.Graph6Shortcut;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Solves some consecutive graphs of a census on one thread, and holds what came of them. */
final class CensusPart {
  private static final Algorithm BEST = new Best();

  /** A census repeats exactly, unless the clock stops a run. */
  private static final long SEED = 1;

  /** The census keeps the cores busy with other graphs. */
  private static final Params ONE_THREAD = Params.parse(BEST.parameters(), Map.of("threads", "1"));

  private static final int SIDE = Graph6Shortcut.MAX_VERTICES + 1;
  private static final ThreadLocal<BitsetSolver> SOLVER =
      ThreadLocal.withInitial(BitsetSolver::new);

  final CensusCounts counts = new CensusCounts();

  /** The graphs that were asked for, as lines of graph6. */
  final StringBuilder printed = new StringBuilder();

  final StringBuilder warnings = new StringBuilder();

  private final Census.Settings settings;

  CensusPart(Census.Settings settings) {
    this.settings = settings;
  }

  /** Solves the graph6 and sparse6 lines of {@code bytes}, which end where {@code ends} says. */
  CensusPart solveLines(byte[] bytes, int[] ends) {
    BitsetSolver solver = SOLVER.get();
    SmallGraph graph = new SmallGraph();
    int[] byOrderAndNumber = new int[SIDE * SIDE];
    for (int line = 0, start = 0; line < ends.length; start = ends[line++]) {
      graph.decode(bytes, start, ends[line]);
      int b = solver.burningNumber(graph);
      // A counterexample to the conjecture is reported only with a proof that the checker accepts.
      if (b == BitsetSolver.TOO_HARD
          || (exceedsConjecture(graph.order(), b) && graph.connected())) {
        solve(graph.toGraph(), new String(bytes, start, ends[line] - start, US_ASCII));
      } else {
        byOrderAndNumber[graph.order() * SIDE + b]++;
        if (settings.printed().test(b)) {
          printed.append(graph6(graph.toGraph())).append('\n');
        }
      }
    }
    for (int cell = 0; cell < byOrderAndNumber.length; cell++) {
      if (byOrderAndNumber[cell] > 0) {
        counts.countUnchecked(cell / SIDE, cell % SIDE, byOrderAndNumber[cell]);
      }
    }
    return this;
  }

  /** Solves any graph with {@code best}, and counts it only if the checker accepts the bound. */
  CensusPart solve(Graph graph, String name) {
    CheckedResult checked =
        CheckedResult.solve(
            graph,
            BEST,
            ONE_THREAD,
            SEED,
            Budget.of(settings.timeLimit()),
            new Findings(),
            result ->
                result.optimal() || violates(graph, result.lowerBound())
                    ? Budget.of(settings.timeLimit())
                    : null);
    int bound = checked.result().lowerBound();
    if (checked.proofChecked() && violates(graph, bound)) {
      counts.noteViolation(name);
    }
    if (checked.proved()) {
      counts.count(graph.vertexCount(), bound, 1);
      if (settings.printed().test(bound)) {
        GraphExport.GRAPH6
            .refusal(graph)
            .ifPresentOrElse(
                why ->
                    warnings.append(
                        "Warning: " + name + " has b = " + bound + ", but " + why + "\n"),
                () -> printed.append(graph6(graph)).append('\n'));
      }
    } else {
      counts.countUnproved(name);
    }
    return this;
  }

  private boolean violates(Graph graph, int b) {
    return exceedsConjecture(graph.vertexCount(), b)
        && !graph.weighted()
        && Components.of(graph).count() == 1;
  }

  private boolean exceedsConjecture(int vertices, int b) {
    return b > settings.conjecturedBound().applyAsInt(vertices);
  }

  static String graph6(Graph graph) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      GraphExport.GRAPH6.write(graph, line);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString(US_ASCII).strip();
  }
}
