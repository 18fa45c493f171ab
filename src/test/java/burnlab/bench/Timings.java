package burnlab.bench;

import burnlab.Client;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/** How long requests took, by kind. */
final class Timings {
  private final Map<String, Queue<Double>> millis = new ConcurrentSkipListMap<>();

  <T> T time(String kind, Supplier<T> request) {
    long start = System.nanoTime();
    T answer = request.get();
    millis
        .computeIfAbsent(kind, unused -> new ConcurrentLinkedQueue<>())
        .add(secondsSince(start) * 1000);
    return answer;
  }

  void page(Client client, String kind, String address) {
    time("GET " + kind, () -> client.get(address).expect(200));
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  void print() {
    System.out.printf("%-32s %8s %9s %9s %9s%n", "", "requests", "median ms", "95% ms", "most ms");
    millis.forEach((kind, times) -> print(kind, times.stream().sorted().toList()));
    print(
        "all pages",
        millis.entrySet().stream()
            .filter(kind -> kind.getKey().startsWith("GET"))
            .flatMap(kind -> kind.getValue().stream())
            .sorted()
            .toList());
  }

  private static void print(String kind, List<Double> sorted) {
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%-32s %8d %9.0f %9.0f %9.0f%n",
        kind,
        count,
        sorted.get(count / 2),
        sorted.get(count * 95 / 100),
        sorted.get(count - 1));
  }
}
