package burnlab.lab.experiment;

import burnlab.store.model.ExperimentDesign.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An experiment's statistics at one moment. Deleted graphs are left out; NaN stands for none. */
public record Report(Progress progress, List<Column> columns, List<OnGraph> graphs) {

  /**
   * A setting, with what follows from it.
   *
   * @param index of its cell on each graph
   * @param longestAcceptable set where g is given
   */
  public record Column(
      int index,
      Setting setting,
      String label,
      boolean randomized,
      boolean reduces,
      @Nullable Double guarantee,
      @Nullable Long longestAcceptable) {

    /**
     * How often the given g succeeded. A run that the clock stopped first counts for neither side.
     */
    public @Nullable Share successes(Cell cell) {
      return longestAcceptable == null || cell.runs() == cell.undecided()
          ? null
          : new Share(cell.atMost(longestAcceptable), cell.runs() - cell.undecided());
    }
  }

  /** Some out of a positive number. */
  public record Share(int part, int whole) {}

  /** One graph's cells; {@code lowerBound} is the best that the lab has proved, or 0. */
  public record OnGraph(String graphId, int lowerBound, List<Cell> cells) {
    public Cell cell(Column column) {
      return cells.get(column.index());
    }

    /** The mean length over the lower bound. */
    public double ratio(Column column) {
      return column.reduces() || lowerBound == 0 ? Double.NaN : cell(column).mean() / lowerBound;
    }

    /** Whether the setting's shortest schedule is proved optimal. */
    public boolean optimal(Column column) {
      return !column.reduces() && Objects.equals(cell(column).best(), lowerBound);
    }
  }

  /**
   * One setting over the graphs on which it has a schedule.
   *
   * @param worstRatio of any single run
   * @param optimal the graphs on which its shortest schedule is proved optimal
   */
  public record Overall(
      Column column,
      int graphs,
      double meanRatio,
      double worstRatio,
      int optimal,
      double meanSeconds) {}

  static List<Column> columns(List<Setting> settings) {
    List<String> labels = Settings.labels(settings);
    List<Column> columns = new ArrayList<>();
    for (Setting it : settings) {
      columns.add(
          new Column(
              columns.size(),
              it,
              labels.get(columns.size()),
              Settings.randomized(it),
              Settings.reduces(it),
              Settings.guarantee(it),
              Settings.longestAcceptable(it)));
    }
    return columns;
  }

  public List<Column> burning() {
    return columns.stream().filter(column -> !column.reduces()).toList();
  }

  public boolean givesG() {
    return columns.stream().anyMatch(column -> column.longestAcceptable() != null);
  }

  public Overall overall(Column column) {
    int count = 0;
    int optimal = 0;
    double ratios = 0;
    double worst = 0;
    double seconds = 0;
    for (OnGraph graph : graphs) {
      Cell cell = graph.cell(column);
      Integer longest = cell.worst();
      if (longest != null && graph.lowerBound() > 0) {
        count++;
        optimal += graph.optimal(column) ? 1 : 0;
        ratios += graph.ratio(column);
        worst = Math.max(worst, (double) longest / graph.lowerBound());
        seconds += cell.meanSeconds();
      }
    }
    return new Overall(
        column, count, ratios / count, count == 0 ? Double.NaN : worst, optimal, seconds / count);
  }
}
