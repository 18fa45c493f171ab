package burnlab.format.internal.input;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that can be read, in the order of a menu. */
public enum Format {
  EDGES("edges", "Edge list (every row is an edge)", "edgelist", "edge-list", "snap", "txt"),
  COUNTS("counts", "Edge list after a line of counts"),
  NUMBERED_EDGES("numbered-edges", "Edge list with an edge number first"),
  CSV("csv", "Edge table with a header (CSV, TSV)", "tsv"),
  DICTS("networkx", "networkx edge list with attribute dicts"),
  PAIRS("pairs", "Pairs such as (1, 2) or 1-2"),
  KONECT("konect", "KONECT"),
  BIPARTITE("bipartite", "Edge list whose columns number two separate sides"),
  BURNING("burning", "Burning benchmark (n, m, a schedule, then edges)"),
  ADJACENCY_LIST("adjacency-list", "Adjacency list", "adjlist"),
  MULTILINE_LIST("multiline-adjlist", "networkx multiline adjacency list"),
  LGL("lgl", "LGL"),
  SIF("sif", "Cytoscape SIF"),
  MATRIX("matrix", "Adjacency matrix"),
  XLSX("xlsx", "Excel workbook"),
  MATRIX_MARKET("mtx", "Matrix Market", "matrix-market", "matrixmarket", "mm"),
  DIMACS("dimacs", "DIMACS", "col"),
  PACE("pace", "PACE", "gr"),
  STEINER("stp", "SteinLib and PACE Steiner tree"),
  METIS("metis", "METIS"),
  PAJEK("pajek", "Pajek", "net"),
  GRAPHML("graphml", "GraphML"),
  GML("gml", "GML"),
  GEXF("gexf", "GEXF"),
  DOT("dot", "DOT (Graphviz)", "gv"),
  JSON("json", "Node-link JSON"),
  GRAPH6("graph6", "graph6", "g6"),
  SPARSE6("sparse6", "sparse6", "s6");

  private final String id;
  private final String title;
  private final String aliases;

  Format(String id, String title, String... aliases) {
    this.id = id;
    this.title = title;
    this.aliases = String.join(" ", aliases);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public static Format named(String id) {
    for (Format format : values()) {
      if (List.of((format.id + " " + format.aliases).split(" ")).contains(id)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "There is no format "
            + Messages.quote(id)
            + ". The formats are auto, "
            + Stream.of(values()).map(Format::id).collect(Collectors.joining(", "))
            + ".");
  }
}
