package burnlab.burn.replay;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of each radius: the sets of witnesses that a ball of that radius holds and that no
 * other such ball exceeds. A schedule that burns the witnesses still does with only these.
 */
public final class MaximalSets implements RadiusSweep.Listener {
  /** A bitset of witnesses, and a center whose ball holds them. */
  public record Column(int center, long[] bits) {}

  /** Consecutive radii with the same columns; {@code holders} lists them for each witness. */
  public record Family(int firstRadius, List<Column> columns, BitSet[] holders) {}

  /** The columns do not fit the memory allowed. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int witnesses;
  private final int words;
  private final long[][] held;
  private final BitSet grown = new BitSet();
  private final List<Family> families = new ArrayList<>();
  private final Budget budget;
  private long bytesLeft;

  private MaximalSets(int vertices, int witnesses, long maxBytes, Budget budget) {
    this.witnesses = witnesses;
    this.budget = budget;
    words = (witnesses + 63) / 64;
    held = new long[vertices][];
    bytesLeft = maxBytes;
  }

  /** The families of the radii below {@code length}, in order. */
  public static List<Family> of(Graph graph, int[] witnesses, int length, Budget budget) {
    // More than any search of the solver's may take, so that only a forged proof is refused.
    long maxBytes = (512L << 20) + 100L * graph.vertexCount();
    MaximalSets sets = new MaximalSets(graph.vertexCount(), witnesses.length, maxBytes, budget);
    new RadiusSweep(graph, witnesses, budget).run(length, sets);
    return sets.families;
  }

  @Override
  public void reached(int vertex, int witness) {
    if (held[vertex] == null) {
      charge(16 + 8L * words);
      held[vertex] = new long[words];
    }
    held[vertex][witness >> 6] |= 1L << witness;
    grown.set(vertex);
  }

  @Override
  public void completed(int radius) {
    Family previous = families.isEmpty() ? null : families.get(families.size() - 1);
    if (previous != null) {
      // A vertex that gained nothing is still contained in the set of one of these centers.
      previous.columns().forEach(column -> grown.set(column.center()));
    }
    Family family = new Family(radius, new ArrayList<>(), new BitSet[witnesses]);
    Arrays.setAll(family.holders(), witness -> new BitSet());
    // Largest first, so that a set is maximal exactly if no earlier column contains it.
    long[] order = grown.stream().mapToLong(v -> (long) -size(held[v]) << 32 | v).toArray();
    Arrays.sort(order);
    grown.clear();
    long[] last = new long[words];
    for (long entry : order) {
      int vertex = (int) entry;
      long[] superset = contains(last, held[vertex]) ? last : superset(family, held[vertex]);
      last = superset == null ? add(family, vertex) : superset;
    }
    if (previous == null
        || family.columns().stream().anyMatch(it -> superset(previous, it.bits()) == null)) {
      charge(family.columns().size() * (48 + 16L * words) + 48L * witnesses);
      families.add(family);
    }
  }

  private long[] add(Family family, int center) {
    long[] bits = held[center].clone();
    int index = family.columns().size();
    BitSet.valueOf(bits).stream().forEach(witness -> family.holders()[witness].set(index));
    family.columns().add(new Column(center, bits));
    return bits;
  }

  /** Tries the columns that hold both the first and the last member. */
  private long @Nullable [] superset(Family family, long[] bits) {
    BitSet members = BitSet.valueOf(bits);
    BitSet rivals = (BitSet) family.holders()[members.length() - 1].clone();
    rivals.and(family.holders()[members.nextSetBit(0)]);
    budget.spend(32L + words + family.columns().size() / 32);
    for (int i = rivals.nextSetBit(0); i >= 0; i = rivals.nextSetBit(i + 1)) {
      if (contains(family.columns().get(i).bits(), bits)) {
        return family.columns().get(i).bits();
      }
    }
    return null;
  }

  private static boolean contains(long[] outer, long[] inner) {
    for (int word = 0; word < outer.length; word++) {
      if ((inner[word] & ~outer[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int size(long[] bits) {
    int size = 0;
    for (long word : bits) {
      size += Long.bitCount(word);
    }
    return size;
  }

  private void charge(long bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw new TooLarge();
    }
  }
}
