package burnlab.lab.experiment.report;

import static java.util.stream.Collectors.joining;

import burnlab.burn.Guarantee;
import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import burnlab.store.model.Interval;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredExperiment;
import burnlab.table.Entry;
import burnlab.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** An experiment's three tables, for its page and its exports alike. */
public final class ResultTables {
  private static final String TIMED_OUT = "†";
  private static final String UNCHECKED = "*";
  private static final int RATIO_DECIMALS = 3;
  private static final int TIME_DECIMALS = 4;
  private static final double SHORTEST_TIME = 0.0001;

  private final StoredExperiment experiment;
  private final Report report;
  private final boolean repeats;
  private final boolean timeouts;
  private final List<Objective> objectives;

  private record Detail(GraphResults graph, Contender contender, Cell cell) {}

  public ResultTables(StoredExperiment experiment, Report report) {
    this.experiment = experiment;
    this.report = report;
    repeats = report.hasRepeats();
    timeouts = report.anyCell(cell -> cell.timedOut() > 0);
    objectives = report.objectives();
  }

  /** A row for each of these graphs, and a column for each algorithm. */
  public Table<?> graphs(List<GraphResults> graphs) {
    Table<GraphResults> table =
        new Table<>("Graphs and algorithms", graphs)
            .data("graph", it -> it.graph().id())
            .column("Graph", "graphName", ResultTables::name)
            .column("n", "vertices", it -> Entry.integer(it.graph().vertices()))
            .column("m", "edges", it -> Entry.integer(it.graph().edges()))
            .data("lowerBound", it -> it.burningNumber().lower())
            .data("upperBound", it -> it.burningNumber().upper())
            .data("proved", it -> it.burningNumber().exact());
    for (Objective objective : objectives) {
      Objective.Wording words = objective.wording();
      table.shown(
          Entry.of(words.symbol()),
          it ->
              Entry.of(shown(it, objective).compactText())
                  .markedIf(unchecked(it, objective), UNCHECKED));
      if (!objective.equals(Objectives.BURNING)) {
        table
            .data(words.csvLower(), it -> it.optimum(objective).lower())
            .data(words.csvUpper(), it -> it.optimum(objective).upper());
      }
    }
    table.endOfKey();
    for (Contender contender : report.contenders()) {
      table.column(contender.heading(), contender.label(), it -> best(it, contender));
    }
    table.data(
        "outOfTime",
        it ->
            report.contenders().stream()
                .filter(contender -> it.cell(contender).timedOut() > 0)
                .map(Contender::label)
                .collect(joining("; ")));
    table.note(
        sizes()
            + (repeats ? ", each the best of its runs" : "")
            + "; the best on each graph is bold.");
    return withStatus(withLegend(table));
  }

  /** A row for each algorithm on each of these graphs. */
  public Table<?> details(List<GraphResults> graphs) {
    List<Detail> rows = new ArrayList<>();
    graphs.forEach(
        on -> report.contenders().forEach(it -> rows.add(new Detail(on, it, on.cell(it)))));
    boolean givesG = report.contenders().stream().anyMatch(it -> it.longestAcceptable() != null);
    Table<Detail> table =
        new Table<>(report.graphs().size() > 1 ? "Graph by graph" : "Results", rows)
            .groupedBy(it -> name(it.graph()).withDetail(facts(it.graph())))
            .data("graph", it -> it.graph().graph().id())
            .data("graphName", it -> it.graph().name())
            .data("lowerBound", it -> it.graph().burningNumber().lower())
            .data("upperBound", it -> it.graph().burningNumber().upper())
            .shown(Entry.of("Algorithm"), it -> it.contender().heading())
            .data("algorithm", it -> it.contender().label())
            .column(repeats ? "Best" : "Result", "best", it -> best(it.graph(), it.contender()))
            .columnIf(repeats, "Mean", "mean", it -> Entry.decimal(it.cell().mean(), 2))
            .columnIf(repeats, "SD", "sd", it -> Entry.decimal(it.cell().deviation(), 2))
            .columnIf(repeats, "Worst", "worst", it -> Entry.integer(it.cell().worst()))
            .column("Ratio", "ratio", it -> ratio(it.graph().meanRatio(it.contender())))
            .columnIf(givesG, "Succeeded", "succeeded", ResultTables::successes)
            .column("Time (s)", "meanSeconds", it -> time(it.cell().meanSeconds()))
            .columnIf(
                timeouts, "Out of time", "outOfTime", it -> Entry.integer(it.cell().timedOut()))
            .columnIf(
                report.anyCell(cell -> cell.found() < cell.runs()),
                "Found none",
                "foundNone",
                it -> Entry.integer(it.cell().runs() - it.cell().found()))
            .column("Runs", "runs", this::runs)
            .note(sizes() + "; the best on each graph is bold. " + ratios())
            .noteIf(
                repeats, "SD is the sample standard deviation, and the time is the mean of a run.")
            .noteIf(
                givesG,
                "A given g succeeds when the schedule is no longer than the algorithm promises for that g.");
    return withStatus(withLegend(table));
  }

  /** A row for each algorithm, over all graphs. */
  public Table<?> algorithms() {
    boolean promises = report.contenders().stream().anyMatch(it -> it.guarantee() != null);
    Table<Report.Overall> table =
        new Table<>(
                report.graphs().size() > 1 ? "Over all graphs" : "Summary",
                report.contenders().stream().map(report::overall).toList())
            .shown(Entry.of("Algorithm"), it -> it.contender().heading())
            .data("algorithm", it -> it.contender().label())
            .data("graphs", Report.Overall::graphs)
            .column("Mean ratio", "meanRatio", it -> ratio(it.meanRatio()))
            .column("Worst ratio", "worstRatio", it -> ratio(it.worstRatio()))
            .columnIf(promises, "Guarantee", "guarantee", it -> guarantee(it.contender()))
            .columnIf(promises, "Covers runs", "guaranteeCovers", ResultTables::coverage)
            .columnIf(
                !report.proving().isEmpty(),
                "Optimal on",
                "optimal",
                it ->
                    it.contender().objective().provesBounds()
                        ? share(it.optimal(), it.graphs())
                        : Entry.NONE)
            .columnIf(
                report.contenders().size() > 1,
                "Best on",
                "best",
                it -> share(it.leading(), it.graphs()))
            .column("Time (s)", "meanSeconds", it -> time(it.meanSeconds()))
            .columnIf(timeouts, "Out of time", "outOfTime", it -> Entry.integer(it.timedOut()))
            .note(
                ratios()
                    + " The worst is that of a single run. Each algorithm is judged on the graphs where it found something.")
            .noteIf(timeouts && promises, "No guarantee covers a run that was out of time.");
    guaranteeNotes().forEach((note, names) -> table.remark(String.join(", ", names) + ": " + note));
    return withStatus(table);
  }

  /** Each note once, with the algorithms that it is about. */
  private Map<String, List<String>> guaranteeNotes() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Contender contender : report.contenders()) {
      if (contender.guarantee() != null) {
        names
            .computeIfAbsent(contender.guarantee().note(), it -> new ArrayList<>())
            .add(report.briefLabel(contender));
      }
    }
    return names;
  }

  private String sizes() {
    return StringUtils.capitalize(ofEachProblem(Objective.Wording::sizes, " (", ")"));
  }

  private String ratios() {
    return "A ratio is " + ofEachProblem(Objective.Wording::ratio, "; ", "") + ".";
  }

  /** The first problem's phrase, and the others' as asides. */
  private String ofEachProblem(
      Function<Objective.Wording, String> phrase, String before, String after) {
    return phrase.apply(objectives.get(0).wording())
        + objectives.stream()
            .skip(1)
            .map(it -> before + it.wording().aside() + ", " + phrase.apply(it.wording()) + after)
            .collect(joining());
  }

  private Table<?> withLegend(Table<?> table) {
    String limit = experiment.design().timeLimitSeconds();
    objectives.forEach(objective -> table.note(objective.wording().legend()));
    return table.noteIf(
        timeouts, TIMED_OUT + " marks where a run was out of time, after " + limit + " s.");
  }

  private Table<?> withStatus(Table<?> table) {
    Progress progress = report.progress();
    return table
        .noteIf(
            !report.submitted().isEmpty(),
            "Submitted schedules were verified; their times are as reported.")
        .noteIf(
            progress.completed() < progress.total(),
            "Only "
                + share(progress.completed(), progress.total()).text()
                + " runs were completed.");
  }

  private static Entry name(GraphResults on) {
    return Entry.of(on.name()).linkedTo(on.graph().item().path(), on.graph().item().published());
  }

  private String facts(GraphResults on) {
    return ("n = " + Entry.grouped(on.graph().vertices()))
        + (", m = " + Entry.grouped(on.graph().edges()))
        + objectives.stream()
            .filter(it -> !shown(on, it).equals(Interval.UNKNOWN))
            .map(
                it ->
                    ", "
                        + shown(on, it).relation(it.wording().symbol())
                        + (unchecked(on, it) ? UNCHECKED : ""))
            .collect(joining());
  }

  /** An unchecked lower bound is worth showing only where it closes the gap. */
  private static Interval shown(GraphResults on, Objective objective) {
    Interval optimum = on.optimum(objective);
    return objective.provesBounds() || optimum.exact()
        ? optimum
        : new Interval(null, optimum.upper());
  }

  private static boolean unchecked(GraphResults on, Objective objective) {
    return !objective.provesBounds() && on.optimum(objective).exact();
  }

  private static Entry best(GraphResults on, Contender contender) {
    Cell cell = on.cell(contender);
    Entry entry =
        Entry.integer(cell.best())
            .boldIf(on.leads(contender))
            .markedIf(cell.timedOut() > 0, TIMED_OUT);
    return cell.bestRunId() == null ? entry : entry.linkedTo(Kind.RUN.path(cell.bestRunId()), true);
  }

  private Entry runs(Detail row) {
    Entry count = Entry.integer(row.cell().runs());
    String list =
        ("/runs?experiment=" + experiment.id())
            + ("&graph=" + row.graph().graph().id())
            + ("&algorithm=" + row.contender().setting().algorithm());
    return row.cell().runs() == 0 ? count : count.linkedTo(list, false);
  }

  /** A run that the clock stopped before it found anything counts for neither side. */
  private static Entry successes(Detail row) {
    Long longest = row.contender().longestAcceptable();
    int decided = row.cell().runs() - row.cell().undecided();
    return longest == null ? Entry.NONE : share(row.cell().atMost(longest), decided);
  }

  private static Entry guarantee(Contender contender) {
    return ratio(contender.guarantee() == null ? Double.NaN : contender.guarantee().ratio());
  }

  private static Entry coverage(Report.Overall overall) {
    Guarantee guarantee = overall.contender().guarantee();
    if (guarantee == null) {
      return Entry.NONE;
    }
    return Entry.of(guarantee.covers() ? (overall.timedOut() > 0 ? "if finished" : "yes") : "no");
  }

  private static Entry share(int part, int whole) {
    return whole == 0
        ? Entry.NONE
        : Entry.of(Entry.grouped(part) + " of " + Entry.grouped(whole), part);
  }

  private static Entry ratio(double value) {
    return Entry.decimal(value, RATIO_DECIMALS);
  }

  private static Entry time(double seconds) {
    Entry entry = Entry.decimal(seconds, TIME_DECIMALS);
    return seconds < SHORTEST_TIME
        ? Entry.of("<" + time(SHORTEST_TIME).text(), entry.value())
        : entry;
  }
}
