package burnlab.burn.search;

import java.util.Arrays;

/** A binary min-heap of vertices. A vertex may be in it several times, under different keys. */
final class BinaryHeap implements VertexQueue {
  /** The work of one push and pop, in arcs scanned. */
  static final int COST = 24;

  private long[] keys = new long[8];
  private int[] vertices = new int[8];
  private int size;

  void clear() {
    size = 0;
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public void start(int vertex, long key) {
    clear();
    push(vertex, key);
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public long leastKey() {
    return keys[0];
  }

  @Override
  public void push(int vertex, long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    raise(size++, vertex, key);
  }

  /** Sinks the hole to a leaf first, which needs one comparison a level instead of two. */
  @Override
  public int pop() {
    int least = vertices[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int smaller = child + (int) ((keys[child + 1] - keys[child]) >>> 63);
      keys[hole] = keys[smaller];
      vertices[hole] = vertices[smaller];
      hole = smaller;
    }
    raise(hole, vertices[size], keys[size]);
    return least;
  }

  private void raise(int from, int vertex, long key) {
    int hole = from;
    while (hole > 0 && keys[(hole - 1) >> 1] > key) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      vertices[hole] = vertices[parent];
      hole = parent;
    }
    keys[hole] = key;
    vertices[hole] = vertex;
  }
}
