package burnlab.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct names of a graph's vertices. Numbers are kept as numbers, to save memory. */
public final class Labels {
  private final int size;
  private final long first;
  private final long @Nullable [] numbers;
  private final @Nullable List<String> names;
  private volatile @Nullable Map<String, Integer> index;

  private Labels(int size, long first, long @Nullable [] numbers, @Nullable List<String> names) {
    this.size = size;
    this.first = first;
    this.numbers = numbers;
    this.names = names;
  }

  /** The labels {@code first}, {@code first + 1}, and so on. */
  public static Labels numbered(long first, int size) {
    return new Labels(size, first, null, null);
  }

  /** Numeric labels, which must be strictly increasing. */
  public static Labels ascending(long[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] <= numbers[i - 1]) {
        throw new IllegalArgumentException("Labels do not increase at " + numbers[i] + ".");
      }
    }
    return new Labels(numbers.length, 0, numbers.clone(), null);
  }

  /** Any labels; the caller sees to it that they are distinct. */
  public static Labels of(List<String> names) {
    return new Labels(names.size(), 0, null, List.copyOf(names));
  }

  /** Two numbered sets from 1, such as r1, r2, c1, made on demand. Neither prefix has a digit. */
  public static Labels twoSided(String leftPrefix, int left, String rightPrefix, int right) {
    List<String> names =
        new AbstractList<>() {
          @Override
          public String get(int vertex) {
            return vertex < left ? leftPrefix + (vertex + 1) : rightPrefix + (vertex - left + 1);
          }

          @Override
          public int size() {
            return left + right;
          }
        };
    return new Labels(left + right, 0, null, names);
  }

  public int size() {
    return size;
  }

  public String get(int vertex) {
    if (names != null) {
      return names.get(vertex);
    }
    return Long.toString(numbers != null ? numbers[vertex] : first + vertex);
  }

  /** The vertex with exactly this label, or -1. */
  public int indexOf(String label) {
    if (names != null) {
      return index(names).getOrDefault(label, -1);
    }
    long number;
    try {
      number = Long.parseLong(label);
    } catch (NumberFormatException notNumeric) {
      return -1;
    }
    long vertex = numbers != null ? Arrays.binarySearch(numbers, number) : number - first;
    return vertex >= 0 && vertex < size && get((int) vertex).equals(label) ? (int) vertex : -1;
  }

  private Map<String, Integer> index(List<String> all) {
    Map<String, Integer> known = index;
    if (known == null) {
      known = new HashMap<>();
      for (int vertex = 0; vertex < size; vertex++) {
        known.put(all.get(vertex), vertex);
      }
      index = known;
    }
    return known;
  }
}
