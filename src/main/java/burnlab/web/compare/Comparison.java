package burnlab.web.compare;

import burnlab.lab.experiment.design.Settings;
import burnlab.lab.graph.GraphNames;
import burnlab.store.model.BestKnown;
import burnlab.store.model.StoredRun;
import burnlab.table.Entry;
import burnlab.web.view.RunRow;
import burnlab.web.view.Text;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Runs side by side.
 *
 * @param deleted how many more were asked for
 * @param bestKnown by graph, from any run in the lab
 */
public record Comparison(List<RunRow> rows, int deleted, Map<String, BestKnown> bestKnown) {
  private static final String NONE = "–";

  /** Something that decides a result, with its value in each run. */
  public record Trait(String name, List<String> values, boolean differs) {}

  public String query() {
    return rows.stream().map(row -> row.run().id()).collect(Collectors.joining(",", "?runs=", ""));
  }

  public BestKnown bounds(StoredRun run) {
    return bestKnown.getOrDefault(run.spec().graphId(), BestKnown.NOTHING);
  }

  /** The run's length over the best proved lower bound, whichever run proved it. */
  public String ratio(StoredRun run) {
    Integer length = run.summary() == null ? null : run.summary().length();
    Integer bound = bounds(run).interval().lower();
    return Entry.decimal(length == null || bound == null ? Double.NaN : (double) length / bound, 3)
        .text();
  }

  public String time(StoredRun run) {
    StoredRun.Summary summary = run.summary();
    return summary == null || !Settings.timed(run.spec().setting(), summary.seconds())
        ? NONE
        : Text.seconds(summary.seconds());
  }

  public boolean oneGraph() {
    return !differ(row -> row.run().spec().graphId());
  }

  public boolean hasCurves() {
    return summaries().anyMatch(summary -> summary.length() != null);
  }

  /** What the solutions that are no schedules are called, if a run has one. */
  public Optional<String> otherSolution() {
    return rows.stream()
        .filter(row -> row.run().summary() != null && row.run().summary().otherSize() != null)
        .map(row -> StringUtils.capitalize(row.solutionName()))
        .findFirst();
  }

  public boolean finished() {
    return rows.stream().allMatch(row -> row.run().status().finished());
  }

  /** Whether the run beats another on the same graph, and none beats it. */
  public boolean shortest(StoredRun run) {
    IntSummaryStatistics lengths =
        summaries()
            .map(StoredRun.Summary::length)
            .filter(Objects::nonNull)
            .mapToInt(it -> it)
            .summaryStatistics();
    return oneGraph()
        && run.summary() != null
        && lengths.getMin() < lengths.getMax()
        && Objects.equals(run.summary().length(), lengths.getMin());
  }

  public List<Trait> traits(boolean differing) {
    List<Trait> traits = new ArrayList<>();
    traits.add(new Trait("Graph", rows.stream().map(this::graphName).toList(), !oneGraph()));
    traits.add(trait("Algorithm", Comparison::algorithm));
    rows.stream()
        .filter(row -> !Settings.isSubmitted(row.run().spec().setting()))
        .flatMap(row -> row.run().spec().params().keySet().stream())
        .distinct()
        .forEach(
            name -> traits.add(trait(name, run -> run.spec().params().getOrDefault(name, NONE))));
    traits.add(trait("Seed", run -> Long.toString(run.spec().seed())));
    traits.add(
        trait("Time limit", run -> Text.seconds(run.spec().timeLimit().toMillis() / 1000.0)));
    if (summaries().findAny().isPresent()) {
      traits.add(trait("Version", run -> run.summary() == null ? NONE : run.summary().version()));
    }
    return traits.stream().filter(trait -> trait.differs() == differing).toList();
  }

  /** A to Z, then A2 and so on. */
  public String letter(int index) {
    return (char) ('A' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26 + 1));
  }

  public String title(int index) {
    StoredRun run = rows.get(index).run();
    return run.item().name().isEmpty() ? algorithm(run) : run.item().name();
  }

  public static String algorithm(StoredRun run) {
    String name = Settings.name(run.spec().setting());
    return name.equals(run.spec().algorithm()) ? name : name + " (submitted)";
  }

  private String graphName(RunRow row) {
    String plain = GraphNames.withoutExtension(row.graphName());
    boolean shared =
        rows.stream()
            .map(RunRow::graphName)
            .anyMatch(
                it -> !it.equals(row.graphName()) && GraphNames.withoutExtension(it).equals(plain));
    return shared ? row.graphName() : plain;
  }

  public String legend(int index) {
    return letter(index)
        + ": "
        + title(index)
        + (oneGraph() ? "" : " on " + graphName(rows.get(index)));
  }

  private Trait trait(String name, Function<StoredRun, String> value) {
    Function<RunRow, String> ofRow = value.compose(RunRow::run);
    return new Trait(name, rows.stream().map(ofRow).toList(), differ(ofRow));
  }

  private boolean differ(Function<RunRow, String> value) {
    return rows.stream().map(value).distinct().count() > 1;
  }

  private Stream<StoredRun.Summary> summaries() {
    return rows.stream().map(row -> row.run().summary()).filter(Objects::nonNull);
  }
}
