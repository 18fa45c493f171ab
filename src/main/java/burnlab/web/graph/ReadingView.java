package burnlab.web.graph;

import burnlab.format.upload.UploadReader;
import burnlab.lab.Lab;
import burnlab.lab.graph.ReadingSummary;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a graph was read, and the other readings of its file that are one click away. */
public record ReadingView(
    StoredGraph graph, Source source, ReadingSummary summary, Source.Lengths lengths) {
  private static final int MAX_LENGTH_CHOICES = 6;

  public record Alternative(String label, Source.Options options) {}

  public static ReadingView of(Lab lab, StoredGraph graph, Source source) {
    return new ReadingView(
        graph,
        source,
        lab.graphs().summary(graph, source),
        lab.graphs().lengths(graph, source.details()));
  }

  public List<Alternative> alternatives() {
    if (source.file() == null) {
      return List.of();
    }
    Source.Options options = source.details().options();
    // A scale is in the unit of the lengths that it was chosen for.
    Source.Options unscaled = options.with("scale", "");
    List<Alternative> others = new ArrayList<>();
    if (!lengths.fittingScale().isEmpty()) {
      others.add(
          new Alternative(
              "Use scale " + lengths.fittingScale(),
              options.with("scale", lengths.fittingScale())));
    }
    if (!summary.unitLengths()) {
      others.add(new Alternative("Ignore lengths", unscaled.with("lengths", "ignore")));
    }
    if (!summary.unitLengths()
        && !summary.warnings().isEmpty()
        && options.lengths().matches("|auto")
        && lengths.fittingScale().isEmpty()) {
      others.add(new Alternative("Keep these lengths", options.with("lengths", "use")));
    }
    source.details().lengthChoices().stream()
        .limit(MAX_LENGTH_CHOICES)
        .forEach(
            choice -> {
              String shown = choice.matches("\\d+") ? "column " + choice : choice;
              if (!shown.equals(lengths.from()) && !choice.equals(options.lengths())) {
                others.add(
                    new Alternative(
                        "Lengths from " + (shown.equals(choice) ? "“" + choice + "”" : shown),
                        unscaled.with("lengths", choice)));
              }
            });
    if (graph.components() > 1) {
      others.add(
          new Alternative("Keep the largest component", options.with("component", "largest")));
    } else if (options.component().equalsIgnoreCase("largest")) {
      others.add(new Alternative("Keep all components", options.with("component", "")));
    }
    return others;
  }

  /** Whether the file is a table with a warning that other columns could settle. */
  public boolean columnsInDoubt() {
    ColumnPicker picker = picker();
    return picker != null
        && !summary.warnings().isEmpty()
        && (!picker.table().ends().isEmpty()
            || UploadReader.isAdjacencyList(source.details().format()));
  }

  public @Nullable ColumnPicker picker() {
    Source.Table table = source.details().table();
    return table == null || !ColumnPicker.suits(table)
        ? null
        : new ColumnPicker(table, source.details().options());
  }
}
