package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a graph's vertices in the plane, by its edges alone and not their lengths. The result is
 * the same on every JDK: work is counted, never timed, and the arithmetic is strict.
 */
public final class Layout {
  /** The largest graph that is drawn. */
  public static final int MAX_VERTICES = 5000;

  private static final double VERTEX_ROOM = 0.42;

  private Layout() {}

  /**
   * The graph's own coordinates if they make a picture, else computed ones.
   *
   * @throws IllegalArgumentException if it would have to place more than {@link #MAX_VERTICES}
   */
  public static Coordinates of(Graph graph) {
    Coordinates own = graph.coordinates();
    if (own != null && usable(own)) {
      return own;
    }
    if (graph.vertexCount() > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "A graph of "
              + graph.vertexCount()
              + " vertices is too large to draw; the limit is "
              + MAX_VERTICES
              + ".");
    }
    List<Piece> pieces = Piece.split(graph);
    for (Piece piece : pieces) {
      place(piece, graph.vertexCount());
    }
    return Packing.of(pieces, graph.vertexCount());
  }

  /** Editors save every vertex at the origin when a graph was never laid out. */
  private static boolean usable(Coordinates own) {
    return IntStream.range(0, own.size())
            .allMatch(v -> Float.isFinite(own.x(v)) && Float.isFinite(own.y(v)))
        && IntStream.range(0, own.size())
            .anyMatch(v -> own.x(v) != own.x(0) || own.y(v) != own.y(0));
  }

  private static void place(Piece piece, int allVertices) {
    boolean tree = piece.edgeCount() == piece.size() - 1;
    if (piece.maxDegree() <= 2) {
      if (tree) {
        Shapes.winding(piece, allVertices);
      } else {
        Shapes.ring(piece);
      }
      return;
    }
    if (tree && Shapes.radial(piece)) {
      return;
    }
    Pivots pivots = new Pivots(piece, allVertices);
    if (!tree) {
      pivots.project();
    }
    if (piece.hasHubs() && piece.size() > 50) {
      Forces.settle(piece);
    } else {
      Stress.reduce(piece, pivots);
      if (!tree && Lattice.snap(piece)) {
        return;
      }
    }
    piece.layFlat();
    Elbows.makeRoom(piece, VERTEX_ROOM);
  }
}
