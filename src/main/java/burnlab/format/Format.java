package burnlab.format;

import java.util.stream.Stream;

/** The formats that can be read, in the order of a menu. */
enum Format {
  EDGES("edges", "Edge list"),
  BURNING("burning", "Burning benchmark (n, m, a schedule, then edges)"),
  MATRIX_MARKET("mtx", "Matrix Market"),
  DIMACS("dimacs", "DIMACS"),
  PACE("pace", "PACE");

  private final String id;
  private final String title;

  Format(String id, String title) {
    this.id = id;
    this.title = title;
  }

  String id() {
    return id;
  }

  String title() {
    return title;
  }

  static Format named(String id) {
    return Stream.of(values())
        .filter(f -> f.id.equals(id))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("There is no format " + Messages.quote(id) + "."));
  }
}
