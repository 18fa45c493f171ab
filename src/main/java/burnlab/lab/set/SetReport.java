package burnlab.lab.set;

import static java.util.Objects.requireNonNull;

import burnlab.burn.census.BurningConjecture;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.model.StoredSet.MemberState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The burning number across a set; the one model behind its page, downloads and API. Only a proved
 * value counts as a burning number.
 */
public record SetReport(StoredSet set, List<MemberState> entries) {
  public static final String VERTICES = "vertices";
  public static final String EDGES = "edges";

  /** The members that share a value of the parameter on the horizontal axis. */
  public record Group(BigDecimal x, List<MemberState> entries) {
    public IntSummaryStatistics burningNumbers() {
      return proved(entries).mapToInt(SetReport::burningNumber).summaryStatistics();
    }

    /** ⌈√n⌉ for the largest graph here. */
    public int conjecturedBound() {
      return entries.stream().mapToInt(SetReport::conjecturedBound).max().orElseThrow();
    }
  }

  public List<MemberState> present() {
    return entries.stream().filter(entry -> entry.graph() != null).toList();
  }

  public int provedCount() {
    return (int) proved(entries).count();
  }

  /** How many members have each burning number. */
  public NavigableMap<Integer, Integer> histogram() {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    proved(entries).forEach(entry -> counts.merge(burningNumber(entry), 1, Integer::sum));
    return counts;
  }

  /** The burning numbers in the set's order, with "?" for each that is not proved. */
  public String sequence() {
    return entries.stream()
        .map(entry -> Objects.toString(entry.bounds().value(), "?"))
        .collect(Collectors.joining(", "));
  }

  /** The distinct graphs with this burning number, those with the fewest vertices first. */
  public List<MemberState> attaining(int b) {
    Map<String, MemberState> distinct = new LinkedHashMap<>();
    proved(entries)
        .filter(entry -> burningNumber(entry) == b)
        .forEach(entry -> distinct.putIfAbsent(graph(entry).id(), entry));
    return distinct.values().stream()
        .sorted(Comparator.comparingInt(entry -> graph(entry).vertices()))
        .toList();
  }

  /** The members that the burning number conjecture speaks of: connected, with unit lengths. */
  public List<MemberState> underConjecture() {
    return present().stream()
        .filter(entry -> graph(entry).components() == 1 && !graph(entry).weighted())
        .toList();
  }

  /** Those with a checked lower bound above ⌈√n⌉. */
  public List<MemberState> violations() {
    return underConjecture().stream()
        .filter(
            entry ->
                entry.bounds().lower() != null && entry.bounds().lower() > conjecturedBound(entry))
        .toList();
  }

  /** How many have a verified schedule within ⌈√n⌉. */
  public int conformingCount() {
    return (int)
        underConjecture().stream()
            .filter(
                entry ->
                    entry.bounds().upper() != null
                        && entry.bounds().upper() <= conjecturedBound(entry))
            .count();
  }

  /**
   * What b can be shown against: the numeric parameters, those with most values first, and the
   * sizes that vary; else just the order.
   */
  public List<String> axes() {
    List<String> axes = new ArrayList<>(set.parameters());
    axes.removeIf(
        name ->
            !entries.stream().allMatch(entry -> text(entry, name).matches("-?[0-9]+(\\.[0-9]+)?")));
    axes.sort(Comparator.comparingInt(name -> -groups(name).size()));
    axes.addAll(List.of(VERTICES, EDGES));
    axes.removeIf(name -> name.equals("seed") || groups(name).size() < 2);
    return axes.isEmpty() ? List.of(VERTICES) : axes;
  }

  /** By rising value of one of the {@link #axes}. */
  public List<Group> groups(String axis) {
    Map<BigDecimal, List<MemberState>> groups =
        present().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> new BigDecimal(text(entry, axis)), TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream().map(it -> new Group(it.getKey(), it.getValue())).toList();
  }

  /** A member's parameters by name. */
  public Map<String, String> params(MemberState entry) {
    Map<String, String> params = new LinkedHashMap<>();
    IntStream.range(0, set.parameters().size())
        .forEach(i -> params.put(set.parameters().get(i), entry.values().get(i)));
    return params;
  }

  private String text(MemberState entry, String axis) {
    return switch (axis) {
      case VERTICES -> Integer.toString(graph(entry).vertices());
      case EDGES -> Integer.toString(graph(entry).edges());
      default -> entry.values().get(set.parameters().indexOf(axis));
    };
  }

  /** For a member whose graph has not been deleted. */
  public static StoredGraph graph(MemberState entry) {
    return requireNonNull(entry.graph());
  }

  public static int conjecturedBound(MemberState entry) {
    return BurningConjecture.bound(graph(entry).vertices());
  }

  private static Stream<MemberState> proved(List<MemberState> entries) {
    return entries.stream().filter(entry -> entry.bounds().value() != null);
  }

  private static int burningNumber(MemberState entry) {
    return requireNonNull(entry.bounds().value());
  }
}
