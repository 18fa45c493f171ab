package burnlab.web.set;

import burnlab.lab.set.SetReport;
import burnlab.lab.set.SetReport.Group;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Interval;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.model.StoredSet.MemberState;
import burnlab.table.Entry;
import burnlab.table.Table;
import burnlab.web.view.Text;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The tables of a set's page and of its CSV. */
final class SetTables {
  private SetTables() {}

  /** {@code runs} has the runs to link the bounds to, by graph. */
  static Table<MemberState> graphs(
      SetReport report, List<MemberState> members, Map<String, BestKnown> runs) {
    Table<MemberState> table =
        new Table<>("Each graph", members)
            .data("graph", it -> SetReport.graph(it).id())
            .column("Graph", "name", it -> name(report.set(), it));
    List<String> parameters = report.set().parameters();
    for (String name : parameters) {
      table.column(
          name,
          name,
          it ->
              Entry.of(
                  it.values().get(parameters.indexOf(name)).replace("+", ", "),
                  report.params(it).get(name)));
    }
    return table
        .column("Vertices", "vertices", ifPresent(it -> SetReport.graph(it).vertices()))
        .column("Edges", "edges", ifPresent(it -> SetReport.graph(it).edges()))
        .data("components", it -> SetReport.graph(it).components())
        .data("lowerBound", it -> it.bounds().lower())
        .data("length", it -> it.bounds().upper())
        .column("Burning number", "burningNumber", it -> bounds(it, runs))
        .column("⌈√n⌉", "ceilSqrtN", ifPresent(SetReport::conjecturedBound));
  }

  /** Null unless some graphs, but not all, share a value on the axis. */
  static @Nullable Table<Group> groups(SetReport report, String axis) {
    List<Group> groups = report.groups(axis);
    if (report.provedCount() == 0
        || groups.size() <= 1
        || groups.size() >= report.present().size()) {
      return null;
    }
    return new Table<>("By " + axis, groups)
        .shown(axis, it -> it.x().toPlainString())
        .shown("Graphs", it -> Text.number(it.entries().size()))
        .shown("Proved", it -> Text.number(it.burningNumbers().getCount()))
        .shown("b", it -> range(it.burningNumbers()).text())
        .shown(
            "Mean b",
            it ->
                it.burningNumbers().getCount() == 0
                    ? Entry.NONE.text()
                    : Text.ratio(it.burningNumbers().getAverage()))
        .shown("Largest ⌈√n⌉", it -> Text.number(it.conjecturedBound()));
  }

  /** Whether a visitor to the set may open this graph's page. */
  static boolean opens(StoredSet set, Item graph) {
    return graph.published() || graph.ownerId().equals(set.item().ownerId());
  }

  private static Entry name(StoredSet set, MemberState member) {
    StoredGraph graph = member.graph();
    Entry name = Entry.of(member.name());
    return graph == null
        ? name.withDetail("deleted")
        : name.linkedTo(graph.item().path(), opens(set, graph.item()));
  }

  private static Entry bounds(MemberState member, Map<String, BestKnown> runs) {
    Entry bounds = Entry.of(member.bounds().text(), member.bounds().value());
    BestKnown known = member.graph() == null ? null : runs.get(member.graph().id());
    return known == null || known.upperRun() == null
        ? bounds
        : bounds.linkedTo(Kind.RUN.path(known.upperRun()), false);
  }

  private static Function<MemberState, Entry> ifPresent(ToIntFunction<MemberState> figure) {
    return member -> member.graph() == null ? Entry.NONE : Entry.integer(figure.applyAsInt(member));
  }

  private static Interval range(IntSummaryStatistics b) {
    return b.getCount() == 0 ? Interval.UNKNOWN : new Interval(b.getMin(), b.getMax());
  }
}
