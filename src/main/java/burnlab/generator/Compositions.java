package burnlab.generator;

import burnlab.graph.Rng;

/** Ways to write a number as an ordered sum of positive integers. */
final class Compositions {
  private Compositions() {}

  /** Uniform over all compositions, by selection sampling of the cuts (Knuth's Algorithm S). */
  static int[] random(int total, int parts, Rng rng) {
    int[] sizes = new int[parts];
    int part = 0;
    for (int gaps = total - 1; gaps >= 0; gaps--) {
      sizes[part]++;
      if (gaps > 0 && rng.nextInt(gaps) < parts - 1 - part) {
        part++;
      }
    }
    return sizes;
  }
}
