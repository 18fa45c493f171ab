package burnlab.burn.replay;

import burnlab.burn.Budget;
import burnlab.burn.replay.MaximalSets.Family;
import burnlab.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Replays the steps of a branching proof, as docs/proofs.md specifies them. It makes no choice of
 * its own, and each step costs at most one pass over the columns.
 */
public final class Replay {
  /** Keeps every sum of weights, over all radii, far inside a long. */
  private static final long MAX_TOTAL = Integer.MAX_VALUE;

  /** Of any number in a proof. */
  public static final int MAX_DIGITS = 19;

  /** Interchangeable radii from {@code first} on, and the columns that they may still take. */
  private record Group(int first, int radii, Family family, BitSet allowed) {
    Group with(int newFirst, int newRadii, BitSet newAllowed) {
      return new Group(newFirst, newRadii, family, newAllowed);
    }
  }

  private final int witnesses;
  private final Budget budget;

  /** The cases not yet refuted; a step concerns the top one. */
  private final Deque<List<Group>> open = new ArrayDeque<>();

  /** For each eight witnesses, the weight of each subset of them. */
  private final long[] subsetWeights;

  private Replay(int witnesses, Budget budget) {
    this.witnesses = witnesses;
    this.budget = budget;
    subsetWeights = new long[(witnesses + 63) / 64 * 8 * 256];
  }

  /**
   * Returns the number of steps if they show that no schedule of this length burns the witnesses.
   *
   * @throws IllegalArgumentException with the reason, if they do not
   */
  public static int check(Graph graph, int[] witnesses, int length, String steps, Budget budget) {
    List<Family> families = MaximalSets.of(graph, witnesses, length, budget);
    List<Group> root = new ArrayList<>();
    for (int i = 0; i < families.size(); i++) {
      Family family = families.get(i);
      int end = i + 1 < families.size() ? families.get(i + 1).firstRadius() : length;
      BitSet all = new BitSet();
      all.set(0, family.columns().size());
      root.add(new Group(family.firstRadius(), end - family.firstRadius(), family, all));
    }
    Replay replay = new Replay(witnesses.length, budget);
    replay.open.push(root);
    int count = 0;
    for (Iterator<String> lines = steps.lines().iterator(); lines.hasNext(); ) {
      count++;
      try {
        replay.step(lines.next());
      } catch (IllegalArgumentException flaw) {
        throw new IllegalArgumentException(
            "Step " + count + " of the proof " + flaw.getMessage(), flaw);
      }
    }
    require(replay.open.isEmpty(), "The proof ends with a case that is not refuted.");
    return count;
  }

  private void step(String line) {
    require(!open.isEmpty(), "follows the last case.");
    List<Group> groups = open.pop();
    budget.spend((long) line.length() + groups.size());
    if (line.startsWith("weigh ")) {
      weigh(groups, numbers(line, witnesses));
      return;
    }
    boolean forced = line.startsWith("force ");
    require(forced || line.startsWith("branch "), "is not branch, force or weigh.");
    long[] numbers = numbers(line, 2);
    require(numbers[1] < witnesses, "names a witness that is not listed.");
    int witness = (int) numbers[1];
    List<Group> others = new ArrayList<>(groups);
    others.removeIf(group -> group.first() == numbers[0]);
    require(others.size() < groups.size(), "names a radius that is not the first of a group.");
    Group group = groups.stream().filter(it -> it.first() == numbers[0]).findAny().orElseThrow();
    BitSet holding = (BitSet) group.allowed().clone();
    holding.and(group.family().holders()[witness]);
    if (forced) {
      require(
          others.stream().noneMatch(it -> it.allowed().intersects(it.family().holders()[witness])),
          "forces a witness that another group can hold.");
    } else {
      BitSet missing = (BitSet) group.allowed().clone();
      missing.andNot(holding);
      push(others, group.with(group.first(), group.radii(), missing));
    }
    if (group.radii() > 1) {
      others.add(group.with(group.first() + 1, group.radii() - 1, group.allowed()));
    }
    push(others, group.with(group.first(), 1, holding));
  }

  /** A case in which some radius has no column is refuted as it stands. */
  private void push(List<Group> others, Group changed) {
    if (!changed.allowed().isEmpty()) {
      List<Group> groups = new ArrayList<>(others);
      groups.add(changed);
      open.push(groups);
    }
  }

  /** Refutes the case, or else drops the columns that are too light to be in a cover. */
  private void weigh(List<Group> groups, long[] weights) {
    long total = Arrays.stream(weights).sum();
    require(total <= MAX_TOTAL, "has weights that add up to more than " + MAX_TOTAL + ".");
    for (int witness = 0; witness < witnesses; witness++) {
      int base = witness / 8 * 256;
      for (int bit = 1 << (witness % 8), lower = 0; lower < bit; lower++) {
        subsetWeights[base + bit + lower] = subsetWeights[base + lower] + weights[witness];
      }
    }
    long slack = -total;
    long[][] values = new long[groups.size()][];
    long[] lightestTaken = new long[groups.size()];
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      values[g] = weighColumns(group);
      long[] taken = heaviest(values[g], group.radii());
      slack += Arrays.stream(taken).sum();
      lightestTaken[g] = taken.length < group.radii() ? 0 : taken[0];
    }
    if (slack < 0) {
      return;
    }
    List<Group> narrowed = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      BitSet kept = (BitSet) group.allowed().clone();
      for (int c = kept.nextSetBit(0), i = 0; c >= 0; c = kept.nextSetBit(c + 1), i++) {
        if (values[g][i] < lightestTaken[g] - slack) {
          kept.clear(c);
        }
      }
      narrowed.add(group.with(group.first(), group.radii(), kept));
    }
    open.push(narrowed);
  }

  private long[] weighColumns(Group group) {
    BitSet allowed = group.allowed();
    long[] values = new long[allowed.cardinality()];
    budget.spend(values.length * (1L + witnesses / 16));
    for (int c = allowed.nextSetBit(0), i = 0; c >= 0; c = allowed.nextSetBit(c + 1), i++) {
      long[] bits = group.family().columns().get(c).bits();
      long value = 0;
      for (int word = 0; word < bits.length; word++) {
        int base = word * 8 * 256;
        for (long rest = bits[word]; rest != 0; rest >>>= 8, base += 256) {
          value += subsetWeights[base + (int) (rest & 255)];
        }
      }
      values[i] = value;
    }
    return values;
  }

  /** The {@code count} largest values, or all there are, in ascending order. */
  private static long[] heaviest(long[] values, int count) {
    if (count == 1) {
      return new long[] {Arrays.stream(values).max().orElseThrow()};
    }
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    return Arrays.copyOfRange(sorted, Math.max(0, sorted.length - count), sorted.length);
  }

  /** The numbers after the line's first word, each after one space. */
  static long[] numbers(String line, int count) {
    String expected = "must have " + count + " whole numbers from 0 to " + MAX_TOTAL + ".";
    long[] numbers = new long[count];
    int at = line.indexOf(' ');
    for (int i = 0; i < count; i++) {
      int start = ++at;
      for (; at < line.length() && line.charAt(at) != ' '; at++) {
        int digit = line.charAt(at) - '0';
        numbers[i] = 10 * numbers[i] + digit;
        require(digit >= 0 && digit <= 9 && numbers[i] <= MAX_TOTAL, expected);
      }
      require(at > start && at - start <= MAX_DIGITS, expected);
    }
    require(at == line.length(), expected);
    return numbers;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
