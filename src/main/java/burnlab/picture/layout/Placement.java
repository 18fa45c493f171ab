package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import java.util.List;

/**
 * Where a picture puts the vertices: by a layout, or in a table that has captions and no edges.
 *
 * @param note what the reader must know to understand it; may be empty
 */
public record Placement(Coordinates positions, List<Caption> captions, String note) {
  /** Text centred on a point, with its height in the positions' unit. */
  public record Caption(double x, double y, double size, String text) {}

  public static Placement of(Coordinates layout) {
    return new Placement(layout, List.of(), "");
  }

  public boolean isTable() {
    return !captions.isEmpty();
  }
}
