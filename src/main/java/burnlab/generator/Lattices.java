package burnlab.generator;

import static burnlab.generator.Inputs.count;

import burnlab.burn.Parameter;
import burnlab.generator.Generator.Plan;
import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.Arrays;
import java.util.List;

/** Grids in two and three dimensions, and products of complete graphs. */
final class Lattices {
  private Lattices() {}

  static Generator grid() {
    return new Generator(
        "grid",
        "Grid",
        "Rows and columns, each vertex joined to those beside, above and below it.",
        false,
        List.of(
            count("rows", 1, 10, "The number of rows."),
            count("columns", 1, 10, "The number of columns.")),
        p -> {
          long rows = p.whole("rows");
          long columns = p.whole("columns");
          return new Plan(
              "Grid " + rows + " × " + columns,
              rows * columns,
              2.0 * rows * columns - rows - columns);
        },
        (p, seed) -> Generators.grid(p.whole("rows"), p.whole("columns")));
  }

  static Generator torus() {
    return new Generator(
        "torus",
        "Torus",
        "A grid whose rows and columns close into cycles.",
        false,
        List.of(
            count("rows", 3, 10, "The number of rows."),
            count("columns", 3, 10, "The number of columns.")),
        p -> {
          long n = (long) p.whole("rows") * p.whole("columns");
          return new Plan("Torus " + p.text("rows") + " × " + p.text("columns"), n, 2.0 * n);
        },
        (p, seed) -> lattice(true, p.whole("columns"), p.whole("rows")));
  }

  static Generator king() {
    return new Generator(
        "king",
        "King's graph",
        "A grid with both diagonals in each square: the moves of a king in chess.",
        false,
        List.of(
            count("rows", 1, 8, "The number of rows."),
            count("columns", 1, 8, "The number of columns.")),
        p -> {
          long rows = p.whole("rows");
          long columns = p.whole("columns");
          return new Plan(
              "King's graph " + rows + " × " + columns,
              rows * columns,
              4.0 * rows * columns - 3 * (rows + columns) + 2);
        },
        (p, seed) -> kingsGraph(p.whole("rows"), p.whole("columns")));
  }

  static Generator grid3d() {
    return new Generator(
        "grid-3d",
        "3-D grid",
        "Layers of grids, each vertex joined to the same one in the next layer.",
        false,
        List.of(
            count("rows", 1, 5, "The number of rows."),
            count("columns", 1, 5, "The number of columns."),
            count("layers", 1, 5, "The number of layers.")),
        p -> {
          double a = p.whole("rows");
          double b = p.whole("columns");
          double c = p.whole("layers");
          return new Plan(
              "Grid " + p.text("rows") + " × " + p.text("columns") + " × " + p.text("layers"),
              a * b * c,
              3 * a * b * c - a * b - a * c - b * c);
        },
        (p, seed) -> lattice(false, p.whole("columns"), p.whole("rows"), p.whole("layers")));
  }

  static Generator hypercube() {
    return new Generator(
        "hypercube",
        "Hypercube",
        "Words of d bits, joined when they differ in one. Its burning number is ⌈d/2⌉ + 1.",
        false,
        List.of(Parameter.whole("dimension", 0, 30, "The number of bits, d.").withDefault("5")),
        p -> hammingPlan("Hypercube Q" + p.text("dimension"), p.whole("dimension"), 2),
        (p, seed) -> hammingGraph(p.whole("dimension"), 2));
  }

  static Generator hamming() {
    return new Generator(
        "hamming",
        "Hamming graph",
        "Words of d letters from an alphabet of q, joined when they differ in one place.",
        false,
        List.of(
            Parameter.whole("dimension", 1, 30, "The length of a word, d.").withDefault("3"),
            count("q", 2, 3, "The size of the alphabet.")),
        p ->
            hammingPlan(
                "Hamming graph H(" + p.text("dimension") + ", " + p.text("q") + ")",
                p.whole("dimension"),
                p.whole("q")),
        (p, seed) -> hammingGraph(p.whole("dimension"), p.whole("q")));
  }

  private static Plan hammingPlan(String name, int dimension, int q) {
    double n = Math.pow(q, dimension);
    return new Plan(name, n, n * dimension * (q - 1) / 2);
  }

  /** Vertex v + 1 is the word that spells v in base q. */
  private static Graph hammingGraph(int dimension, int q) {
    int n = (int) Math.pow(q, dimension);
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < n; v++) {
      for (int place = 1; place < n; place *= q) {
        for (int lower = v / place % q; lower > 0; lower--) {
          builder.addEdge(v - lower * place, v);
        }
      }
    }
    return builder.build(Labels.numbered(1, n));
  }

  /** The product of paths, or of cycles if it wraps. The first side varies fastest. */
  private static Graph lattice(boolean wraps, int... sides) {
    int n = Arrays.stream(sides).reduce(1, Math::multiplyExact);
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < n; v++) {
      int stride = 1;
      for (int side : sides) {
        if (v / stride % side > 0) {
          builder.addEdge(v - stride, v);
        } else if (wraps) {
          builder.addEdge(v, v + (side - 1) * stride);
        }
        stride *= side;
      }
    }
    return builder.build(Labels.numbered(1, n));
  }

  private static Graph kingsGraph(int rows, int columns) {
    int n = rows * columns;
    GraphBuilder builder = new GraphBuilder();
    float[] xs = new float[n];
    float[] ys = new float[n];
    for (int v = 0; v < n; v++) {
      int row = v / columns;
      int column = v % columns;
      xs[v] = column;
      ys[v] = -row;
      if (column > 0) {
        builder.addEdge(v - 1, v);
      }
      for (int above = Math.max(0, column - 1);
          row > 0 && above <= Math.min(columns - 1, column + 1);
          above++) {
        builder.addEdge((row - 1) * columns + above, v);
      }
    }
    return builder.build(Labels.numbered(1, n)).withCoordinates(new Coordinates(xs, ys));
  }
}
