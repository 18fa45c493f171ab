package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edges with named attributes, held until all have been seen and the length can be chosen. */
public final class EdgeValues {
  private static final int MAX_NAMES = 200;
  private static final long MAX_HELD = Runtime.getRuntime().maxMemory() / 96;

  /** One attribute; its values are kept only if it could become the length. */
  private static final class Column {
    final List<String> values = new ArrayList<>();
    long filled;
    long numbers;
  }

  private final Source source;
  private final GraphDraft draft;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private int[] endsAndLines = new int[48];
  private int size;
  private long held;

  public EdgeValues(Source source, GraphDraft draft) {
    this.source = source;
    this.draft = draft;
  }

  public int size() {
    return size;
  }

  public void add(int u, int v, Map<String, String> attributes, long line) throws FormatException {
    draft.checkEdges(size + 1L, line);
    if (++held > MAX_HELD) {
      throw GraphDraft.outOfHeap(source, line);
    }
    if (3 * size == endsAndLines.length) {
      endsAndLines = Arrays.copyOf(endsAndLines, 6 * size);
    }
    endsAndLines[3 * size] = u;
    endsAndLines[3 * size + 1] = v;
    endsAndLines[3 * size + 2] = (int) line;
    attributes.forEach((name, value) -> record(size, name, value.strip()));
    size++;
  }

  void update(int edge, Map<String, String> attributes) {
    attributes.forEach((name, value) -> record(edge, name, value.strip()));
  }

  private void record(int edge, String name, String value) {
    if (value.isEmpty()
        || (columns.size() == MAX_NAMES && !columns.containsKey(name) && !mayBeChosen(name))) {
      return;
    }
    Column column = columns.computeIfAbsent(name, unused -> new Column());
    column.filled++;
    column.numbers += Numbers.looksNumeric(value) ? 1 : 0;
    if (edge < column.values.size()) {
      column.values.set(edge, value);
    } else if (!column.values.isEmpty() || (column.filled == 1 && mayBeChosen(name))) {
      held += 1 + (edge - column.values.size()) / 16;
      column.values.addAll(Collections.nCopies(edge - column.values.size(), ""));
      column.values.add(value);
    }
  }

  private boolean mayBeChosen(String name) {
    if (source.lengths().name() != null) {
      return name.equalsIgnoreCase(source.lengths().name());
    }
    return !source.lengths().ignored()
        && (source.lengths().demanded() || ColumnNames.lengthRank(name) >= 0);
  }

  /** Hands the edges to the draft, with the lengths that the options call for. */
  public void flush() throws FormatException {
    List<String> numeric =
        columns.keySet().stream()
            .filter(name -> 2 * column(name).numbers >= column(name).filled)
            .toList();
    draft.lengthChoices(numeric);
    String chosen = choose(numeric);
    List<String> values = chosen == null ? List.of() : column(chosen).values;
    if (chosen != null) {
      draft.note("The attribute " + Messages.quote(chosen) + " became the lengths.");
      draft.lengthsFrom(chosen);
    }
    String unused =
        numeric.stream()
            .filter(name -> !name.equals(chosen))
            .map(Messages::quote)
            .collect(Collectors.joining(", "));
    if (!unused.isEmpty()) {
      draft.note("Numeric edge attributes that were not used: " + unused + ".");
    }
    DecimalMarks marks = new DecimalMarks(values.stream().limit(2000), source);
    for (int edge = 0; edge < size; edge++) {
      int line = endsAndLines[3 * edge + 2];
      String value = edge < values.size() ? values.get(edge) : "";
      draft.edge(
          endsAndLines[3 * edge],
          endsAndLines[3 * edge + 1],
          value.contains(",") ? marks.plain(value, line) : value,
          line);
    }
  }

  private @Nullable String choose(List<String> numeric) throws FormatException {
    String asked = source.lengths().name();
    if (asked != null && size > 0) {
      return columns.containsKey(asked)
          ? asked
          : columns.keySet().stream()
              .filter(asked::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      source.error(
                          0,
                          "No edge has the attribute "
                              + Messages.quote(asked)
                              + "."
                              + (numeric.isEmpty()
                                  ? ""
                                  : " The choices are " + String.join(", ", numeric) + ".")));
    }
    List<String> likely =
        columns.keySet().stream()
            .filter(
                name ->
                    mayBeChosen(name)
                        && ColumnNames.lengthRank(name) >= 0
                        && (numeric.contains(name) || Set.of("length", "weight").contains(name)))
            .sorted(
                Comparator.comparing((String name) -> column(name).numbers < size)
                    .thenComparing(ColumnNames::lengthRank))
            .toList();
    if (source.lengths().demanded()) {
      return Stream.of(likely.stream(), numeric.stream().filter(ColumnNames::mayBeALength))
          .flatMap(names -> names)
          .findFirst()
          .orElse(null);
    }
    if (likely.size() > 1 && column(likely.get(0)).numbers < size) {
      draft.warn(
          "Some edges have "
              + Messages.quote(likely.get(0))
              + " and some "
              + Messages.quote(likely.get(1))
              + ", so neither became the lengths. Set lengths to one of them to use it.");
      return null;
    }
    return likely.isEmpty() ? null : likely.get(0);
  }

  private Column column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
