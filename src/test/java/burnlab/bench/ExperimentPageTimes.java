package burnlab.bench;

import burnlab.Client;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fetches pages in turn, one at a time, and reports each one's 95th percentile. */
record ExperimentPageTimes(Client client, List<String> pages) {
  private static final int ROUNDS = Integer.getInteger("rounds", 20);
  private static final int SLOWEST_SHOWN = 8;
  private static final double TARGET_MILLIS = 200;

  void print(String circumstances) {
    double first = pages.stream().mapToDouble(this::millis).max().orElseThrow();
    Map<String, List<Double>> times = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      pages.forEach(page -> times.computeIfAbsent(page, it -> new ArrayList<>()).add(millis(page)));
    }
    List<Double> all = times.values().stream().flatMap(List::stream).toList();
    System.out.printf(
        Locale.ROOT,
        "%n%d pages × %d, %s: median %.0f ms, 95th percentile %.0f ms, slowest first visit %.0f ms%n"
            + "Pages whose own 95th percentile is above %.0f ms: %d. The slowest (median, 95th):%n",
        pages.size(),
        ROUNDS,
        circumstances,
        percentile(all, 50),
        percentile(all, 95),
        first,
        TARGET_MILLIS,
        times.values().stream().filter(each -> percentile(each, 95) > TARGET_MILLIS).count());
    times.entrySet().stream()
        .sorted(Comparator.comparingDouble(page -> -percentile(page.getValue(), 95)))
        .limit(SLOWEST_SHOWN)
        .forEach(
            page ->
                System.out.printf(
                    Locale.ROOT,
                    "%6.0f %6.0f  %s%n",
                    percentile(page.getValue(), 50),
                    percentile(page.getValue(), 95),
                    page.getKey()));
  }

  private double millis(String page) {
    long began = System.nanoTime();
    client.get(page).expect(200);
    return (System.nanoTime() - began) / 1e6;
  }

  private static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
  }
}
