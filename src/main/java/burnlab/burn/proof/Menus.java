package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * For each radius, the balls worth choosing from: one for each set of witnesses that no other ball
 * of that radius exceeds. Any schedule that burns the witnesses can be rewritten to use only these.
 */
final class Menus implements RadiusSweep.Listener {
  /** The balls shared by {@code radii} consecutive radii from {@code firstRadius} on. */
  record Menu(int firstRadius, int radii, List<Holding> holdings) {}

  /** The problem does not fit the memory that a check may take. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super("The certificate has too many vertices to search through.");
    }
  }

  private final BitSet[] held;
  private final BitSet grown = new BitSet();
  private final List<Integer> firstRadii = new ArrayList<>();
  private final List<List<Holding>> lists = new ArrayList<>();
  private final int witnesses;
  private final Budget budget;
  private List<Holding> latest = List.of();
  private long bytesLeft;
  private long membersLeft;

  private Menus(int vertices, int witnesses, long mostMembers, Budget budget) {
    membersLeft = mostMembers;
    held = new BitSet[vertices];
    bytesLeft = (256L << 20) + 100L * vertices;
    this.witnesses = witnesses;
    this.budget = budget;
  }

  /**
   * The menus for the radii from 0 to {@code length - 1}, if their balls hold at most so many
   * witnesses in all.
   */
  static List<Menu> of(Graph graph, int[] witnesses, int length, long mostMembers, Budget budget) {
    Menus builder = new Menus(graph.vertexCount(), witnesses.length, mostMembers, budget);
    new RadiusSweep(graph, witnesses, budget).run(length, builder);
    builder.firstRadii.add(length);
    List<Menu> menus = new ArrayList<>();
    for (int i = 0; i < builder.lists.size(); i++) {
      int first = builder.firstRadii.get(i);
      menus.add(new Menu(first, builder.firstRadii.get(i + 1) - first, builder.lists.get(i)));
    }
    return menus;
  }

  @Override
  public void reached(int vertex, int witness) {
    if (held[vertex] == null) {
      charge(48 + witnesses / 8);
      held[vertex] = new BitSet(witnesses);
    }
    held[vertex].set(witness);
    grown.set(vertex);
  }

  @Override
  public void completed(int radius) {
    // A vertex that gained nothing is still outdone by a center of the previous menu.
    latest.forEach(holding -> grown.set(holding.center));
    Map<BitSet, Integer> distinct = new LinkedHashMap<>();
    for (int vertex = grown.nextSetBit(0); vertex >= 0; vertex = grown.nextSetBit(vertex + 1)) {
      budget.spend(16L + witnesses / 64);
      distinct.putIfAbsent(held[vertex], vertex);
    }
    grown.clear();
    List<Holding> maximal = maximal(new ArrayList<>(distinct.values()));
    if (!sets(maximal).equals(sets(latest))) {
      maximal.forEach(holding -> membersLeft -= holding.witnesses.cardinality());
      maximal.forEach(holding -> charge(100 + witnesses / 8 + 4 * holding.octets.length));
      firstRadii.add(radius);
      lists.add(maximal);
      latest = maximal;
    }
  }

  private List<Holding> maximal(List<Integer> centers) {
    Map<Integer, Integer> sizes = new HashMap<>();
    centers.forEach(center -> sizes.put(center, held[center].cardinality()));
    centers.sort(Comparator.<Integer, Integer>comparing(sizes::get).reversed());
    List<List<Holding>> containing = new ArrayList<>();
    for (int witness = 0; witness < witnesses; witness++) {
      containing.add(new ArrayList<>());
    }
    List<Holding> kept = new ArrayList<>();
    for (int center : centers) {
      int[] members = held[center].stream().toArray();
      List<Holding> rivals = kept;
      for (int member : members) {
        rivals = containing.get(member).size() < rivals.size() ? containing.get(member) : rivals;
      }
      budget.spend(32L + members.length + rivals.size());
      if (rivals.stream().noneMatch(rival -> rival.includes(members))) {
        Holding holding = new Holding(center, held[center]);
        kept.add(holding);
        for (int member : members) {
          containing.get(member).add(holding);
        }
      }
    }
    return kept;
  }

  private static Set<BitSet> sets(List<Holding> holdings) {
    return holdings.stream().map(holding -> holding.witnesses).collect(Collectors.toSet());
  }

  private void charge(int bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0 || membersLeft < 0) {
      throw new TooLarge();
    }
  }
}
