package burnlab.format;

import burnlab.format.model.HeapNeeds;

/**
 * The most that one input may hold. Vertices and edges count for each graph, edges as listed.
 *
 * @param nestingDepth of brackets or elements within a file, and of archives within archives
 * @param labelLength in characters
 */
public record Limits(
    long unpackedBytes,
    int vertices,
    int edges,
    int nestingDepth,
    int labelLength,
    int archiveEntries) {

  public Limits {
    if (unpackedBytes < 1
        || vertices < 1
        || edges < 1
        || nestingDepth < 1
        || labelLength < 1
        || archiveEntries < 1) {
      throw new IllegalArgumentException("Every limit must be at least 1.");
    }
  }

  /** The standard limits, lowered to what this JVM's heap can hold. */
  public static Limits defaults() {
    long heap = Runtime.getRuntime().maxMemory();
    return new Limits(
        1L << 30,
        (int) Math.min(20_000_000, heap / HeapNeeds.BYTES_PER_VERTEX),
        (int) Math.min(100_000_000, heap / HeapNeeds.BYTES_PER_EDGE),
        100,
        1000,
        10_000);
  }
}
