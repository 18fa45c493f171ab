package burnlab.burn.search;

/**
 * The vertices that Dijkstra's search has yet to settle. A vertex may be in it several times, under
 * different keys.
 */
sealed interface VertexQueue permits BinaryHeap, BucketQueue {
  /** The work of one push and pop, in arcs scanned. */
  int cost();

  /** Forgets everything but this one vertex. */
  void start(int vertex, long key);

  boolean isEmpty();

  /** The key of the vertex that {@link #pop} returns next; call it first. */
  long leastKey();

  int pop();

  void push(int vertex, long key);
}
