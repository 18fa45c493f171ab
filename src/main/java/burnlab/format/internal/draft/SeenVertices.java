package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The vertices of a file that declares none. Each gets a provisional id, which for a small number
 * is the number itself, so that the common case needs no look-up. The order is settled at the end.
 */
public final class SeenVertices {
  private static final int SMALL = 1 << 27;
  private static final long MAX_NAMES = Runtime.getRuntime().maxMemory() / 256;

  private final Source source;
  private final Map<String, Integer> idOfName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private long[] smallNumbers = new long[16];
  private int[] byAppearance = new int[16];
  private int size;
  private boolean allIntegers = true;

  public SeenVertices(Source source) {
    this.source = source;
  }

  public int id(Rows row, int field) throws FormatException {
    long number = row.natural(field);
    return number >= 0 ? id(number, row.line()) : id(row.text(field), row.line());
  }

  public int id(long number, long line) throws FormatException {
    if (number >= SMALL) {
      return named(Long.toString(number), line);
    }
    int word = (int) (number >> 6);
    if (word >= smallNumbers.length) {
      smallNumbers = Arrays.copyOf(smallNumbers, 2 * Integer.highestOneBit(word));
    }
    if ((smallNumbers[word] & (1L << number)) == 0) {
      smallNumbers[word] |= 1L << number;
      appear((int) number, line);
    }
    return (int) number;
  }

  public int id(String label, long line) throws FormatException {
    long number = Numbers.natural(label);
    return number >= 0 ? id(number, line) : named(label, line);
  }

  private int named(String label, long line) throws FormatException {
    Integer known = idOfName.get(label);
    if (known != null) {
      return known;
    }
    source.checkLabel(label, line);
    if (names.size() > MAX_NAMES) {
      throw GraphDraft.outOfHeap(source, line);
    }
    int id = ~names.size();
    idOfName.put(label, id);
    names.add(label);
    allIntegers = allIntegers && Numbers.isInteger(label);
    appear(id, line);
    return id;
  }

  private void appear(int id, long line) throws FormatException {
    if (size == source.limits().vertices()) {
      throw source.error(line, "The graph has more vertices than the limit of " + size + ".");
    }
    if (size == byAppearance.length) {
      byAppearance = Arrays.copyOf(byAppearance, 2 * size);
    }
    byAppearance[size++] = id;
  }

  public int size() {
    return size;
  }

  public boolean contains(long number) {
    return number >= 0
        && number < 64L * smallNumbers.length
        && (smallNumbers[(int) (number >> 6)] & (1L << number)) != 0;
  }

  /** The largest label if all are small numbers, else {@link Long#MAX_VALUE}. */
  public long largest() {
    return names.isEmpty() ? Arrays.stream(byAppearance, 0, size).max().orElse(0) : Long.MAX_VALUE;
  }

  /** Adds the isolated vertices that a declared count implies, or warns that it does not fit. */
  public void declare(int count, long line, GraphDraft draft) throws FormatException {
    int first = contains(0) ? 0 : 1;
    if (largest() >= (long) first + count) {
      draft.compareVertices(count, size);
      return;
    }
    if (size < count) {
      draft.note(
          "Vertices numbered from "
              + first
              + " that no edge mentions were kept as isolated ones: "
              + (count - size)
              + ".");
    }
    for (long number = first; size < count; number++) {
      id(number, line);
    }
  }

  public void moveToFront(List<Integer> ids) {
    if (!names.isEmpty()) {
      byAppearance =
          IntStream.concat(
                  ids.stream().distinct().mapToInt(id -> id),
                  Arrays.stream(byAppearance, 0, size).filter(id -> !ids.contains(id)))
              .toArray();
    }
  }

  /** The labels other than small numbers. */
  public List<String> names() {
    return names;
  }

  /** One of very few words among many numbers, such as "NA" or "END". */
  public Optional<String> strayName() {
    return names.size() <= 4 && size > 2 * names.size()
        ? names.stream().filter(name -> !Numbers.isInteger(name)).findFirst()
        : Optional.empty();
  }

  /** Renumbers the draft: numerically if every label is an integer, else by first appearance. */
  public Labels settle(GraphDraft draft) {
    if (names.isEmpty()) {
      return settleSmallNumbers(draft);
    }
    if (allIntegers) {
      record Keyed(int id, BigInteger value) {}
      byAppearance =
          Arrays.stream(byAppearance, 0, size)
              .mapToObj(id -> new Keyed(id, new BigInteger(label(id))))
              .sorted(Comparator.comparing(Keyed::value))
              .mapToInt(Keyed::id)
              .toArray();
    }
    return settleByAppearance(draft);
  }

  public Labels settleByAppearance(GraphDraft draft) {
    IntUnaryOperator rank = rankOfSmallNumber();
    IntUnaryOperator slot = id -> id < 0 ? ~id : names.size() + rank.applyAsInt(id);
    int[] vertexOfSlot = new int[size];
    List<String> labels = new ArrayList<>(size);
    for (int vertex = 0; vertex < size; vertex++) {
      vertexOfSlot[slot.applyAsInt(byAppearance[vertex])] = vertex;
      labels.add(label(byAppearance[vertex]));
    }
    draft.renumber(id -> vertexOfSlot[slot.applyAsInt(id)]);
    return Labels.of(labels);
  }

  private Labels settleSmallNumbers(GraphDraft draft) {
    BitSet numbers = BitSet.valueOf(smallNumbers);
    int first = Math.max(0, numbers.nextSetBit(0));
    if (numbers.length() - first == size) {
      draft.renumber(id -> id - first);
      return Labels.numbered(first, size);
    }
    draft.renumber(rankOfSmallNumber());
    return Labels.ascending(numbers.stream().asLongStream().toArray());
  }

  private IntUnaryOperator rankOfSmallNumber() {
    long[] words = smallNumbers;
    int[] before = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
    }
    return id -> before[id >> 6] + Long.bitCount(words[id >> 6] & ((1L << id) - 1));
  }

  private String label(int id) {
    return id < 0 ? names.get(~id) : Integer.toString(id);
  }
}
