package burnlab.web.graph;

import burnlab.burn.verify.Fire;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.shape.Shapes;
import burnlab.picture.Drawing;
import burnlab.picture.layout.BubbleTable;
import burnlab.picture.layout.Placement;
import java.util.function.Supplier;

/** A graph that is ready to be drawn: by its layout, or for want of one as a table. */
public record Canvas(Graph graph, Shapes.LayoutResult outcome) {
  public Drawing bare() {
    return new Drawing(graph, layoutOr(() -> BubbleTable.byDegreeAndDistance(graph)));
  }

  public Drawing burning(int[] schedule) {
    Fire fire = Fire.of(graph, schedule);
    Supplier<Placement> table =
        () -> BubbleTable.bySourceAndStep(graph.vertexCount(), v -> fire.source(v) + 1, fire::step);
    return new Drawing(graph, layoutOr(table)).withFire(schedule, fire::step, fire.burnedByStep());
  }

  private Placement layoutOr(Supplier<Placement> otherwise) {
    Coordinates layout = outcome.layout();
    if (layout != null) {
      return Placement.of(layout);
    }
    Placement table = otherwise.get();
    return new Placement(
        table.positions(), table.captions(), outcome.whyNone() + " " + table.note());
  }
}
