package burnlab.format.internal.numbered;

import burnlab.format.FormatException;
import burnlab.format.Limits;
import burnlab.format.internal.input.Messages;
import burnlab.format.model.Graph6Shortcut;
import org.jspecify.annotations.Nullable;

/** One graph in graph6, sparse6 or digraph6, six bits to a character. */
final class Graph6Line {
  interface EdgeSink {
    void edge(int u, int v) throws FormatException;
  }

  static final int BIAS = 63;

  private final byte[] bytes;
  private final int start;
  private final int end;
  private final int kind;
  private int data;
  private long n;

  Graph6Line(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    kind = start < end && (bytes[start] == ':' || bytes[start] == '&') ? bytes[start] : 0;
    data = kind == 0 ? start : start + 1;
    int digits = data + 1 < end && bytes[data] == '~' ? (bytes[data + 1] == '~' ? 6 : 3) : 1;
    data += digits / 3;
    n = data + digits <= end ? bits(0, 6 * digits) : -1;
    data += digits;
  }

  /** A line of incremental sparse6, which has a semicolon in place of the colon and the size. */
  Graph6Line(byte[] bytes, int start, int end, long vertices) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    kind = ':';
    data = start + 1;
    n = vertices;
  }

  long vertices() {
    return n;
  }

  boolean sparse() {
    return kind == ':';
  }

  boolean directed() {
    return kind == '&';
  }

  /** Whether the line is well-formed down to its padding. */
  boolean isValid() {
    return n > 0
        && fault() == null
        && (sparse() || bits(cells(), (int) (6L * (end - data) - cells())) == 0);
  }

  boolean suitsShortcut(Limits limits) {
    return n <= Math.min(Graph6Shortcut.MAX_VERTICES, limits.vertices())
        && 6L * (end - data) <= limits.edges()
        && data == start + (sparse() ? 2 : 1)
        && fault() == null;
  }

  @Nullable String fault() {
    if (!hasOnlyDigits() || n < 0) {
      return "The line is not graph6 or sparse6. If the file is an edge list, set format=edges.";
    } else if (n == 0) {
      return "The graph is empty: it has no vertices.";
    } else if (!sparse() && (n > Integer.MAX_VALUE || (cells() + 5) / 6 != end - data)) {
      return "In graph6, "
          + Messages.vertices(n)
          + " take "
          + (cells() + 5) / 6
          + " characters after the size, but the line has "
          + (end - data)
          + ".";
    }
    return null;
  }

  boolean hasOnlyDigits() {
    for (int at = kind == 0 ? start : start + 1; at < end; at++) {
      if (bytes[at] < BIAS || bytes[at] > '~') {
        return false;
      }
    }
    return true;
  }

  private long cells() {
    return directed() ? n * n : n * (n - 1) / 2;
  }

  void forEachEdge(EdgeSink sink) throws FormatException {
    if (sparse()) {
      decodeSparse(sink);
      return;
    }
    long bit = 0;
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < (directed() ? n : v); u++) {
        if (bits(bit++, 1) == 1) {
          sink.edge(u, v);
        }
      }
    }
  }

  private void decodeSparse(EdgeSink sink) throws FormatException {
    int width = Long.SIZE - Long.numberOfLeadingZeros(n - 1);
    long v = 0;
    for (long bit = 0; bit + 1 + width <= 6L * (end - data) && v < n; bit += 1 + width) {
      v += bits(bit, 1);
      long u = bits(bit + 1, width);
      if (u > v) {
        v = u;
      } else if (v < n) {
        sink.edge((int) u, (int) v);
      }
    }
  }

  private long bits(long from, int count) {
    long value = 0;
    for (long bit = from; bit < from + count; bit++) {
      value =
          (value << 1) | (((bytes[data + (int) (bit / 6)] - BIAS) >> (5 - (int) (bit % 6))) & 1);
    }
    return value;
  }
}
