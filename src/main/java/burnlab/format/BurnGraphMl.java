package burnlab.format;

import burnlab.format.internal.export.Exports;
import burnlab.format.internal.export.GraphMlWriter;
import burnlab.format.internal.export.GraphMlWriter.Attribute;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A run as GraphML, so that Gephi can colour the graph by when each vertex burns. */
public final class BurnGraphMl {
  private BurnGraphMl() {}

  /**
   * Gives each vertex a {@code burn_step} and a {@code source} flag, and each source the {@code
   * ignition_step}, from 1, and {@code radius} of its first place in the schedule. Leaves the
   * stream open.
   *
   * @param burnStepOfVertex negative for a vertex that never burns, which then has no burn step
   */
  public static void write(
      Graph graph, int[] schedule, IntUnaryOperator burnStepOfVertex, OutputStream stream)
      throws IOException {
    int[] litAt = new int[graph.vertexCount()];
    for (int step = schedule.length; step >= 1; step--) {
      litAt[schedule[step - 1]] = step;
    }
    Writer out = Exports.writer(stream);
    GraphMlWriter.write(
        graph,
        List.of(
            new Attribute("label", "string", graph::label),
            new Attribute("burn_step", "int", v -> unlessNegative(burnStepOfVertex.applyAsInt(v))),
            new Attribute("source", "boolean", v -> Boolean.toString(litAt[v] > 0)),
            new Attribute(
                "ignition_step", "int", v -> litAt[v] > 0 ? Integer.toString(litAt[v]) : ""),
            new Attribute(
                "radius",
                "int",
                v -> litAt[v] > 0 ? Integer.toString(schedule.length - litAt[v]) : "")),
        out);
    out.flush();
  }

  private static String unlessNegative(int value) {
    return value < 0 ? "" : Integer.toString(value);
  }
}
