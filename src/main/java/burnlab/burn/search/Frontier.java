package burnlab.burn.search;

import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * The vertices that a search has yet to visit, least key first. Where all edges are equally long,
 * keys arrive in order, so a plain queue stands in for the heap.
 */
public final class Frontier {
  private final boolean keysArriveInOrder;
  private final BinaryHeap heap = new BinaryHeap();
  private int[] vertices = new int[16];
  private long[] keys = new long[16];
  private int head;
  private int tail;

  public Frontier(Graph graph) {
    keysArriveInOrder = graph.uniform();
  }

  /** The work of one push and pop, in arcs scanned. */
  public int cost() {
    return keysArriveInOrder ? 2 : BinaryHeap.COST;
  }

  public void clear() {
    heap.clear();
    head = 0;
    tail = 0;
  }

  public boolean isEmpty() {
    return keysArriveInOrder ? head == tail : heap.isEmpty();
  }

  public long leastKey() {
    return keysArriveInOrder ? keys[head] : heap.leastKey();
  }

  public int pop() {
    return keysArriveInOrder ? vertices[head++] : heap.pop();
  }

  public void push(int vertex, long key) {
    if (!keysArriveInOrder) {
      heap.push(vertex, key);
      return;
    }
    if (tail == vertices.length) {
      int waiting = tail - head;
      vertices = Arrays.copyOfRange(vertices, head, head + 2 * waiting + 16);
      keys = Arrays.copyOfRange(keys, head, head + 2 * waiting + 16);
      head = 0;
      tail = waiting;
    }
    vertices[tail] = vertex;
    keys[tail++] = key;
  }
}
