package burnlab.lab.graph;

import burnlab.format.ImportedGraph;
import burnlab.format.model.LengthsOption;
import burnlab.graph.Components;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What every result repeats of how its graph was read, since the answer depends on it.
 *
 * @param lengths as {@link ImportedGraph#lengths} has it
 */
public record ReadingSummary(
    String lengths, BigDecimal scale, int components, List<String> warnings) {
  public static ReadingSummary of(ImportedGraph found) {
    return new ReadingSummary(
        found.lengths(),
        found.graph().scale(),
        Components.of(found.graph()).count(),
        found.warnings());
  }

  public ObjectNode addTo(ObjectNode json) {
    json.put("lengths", lengths)
        .set("scale", DecimalNode.valueOf(new BigDecimal(scale.toPlainString())));
    warnings.forEach(json.put("components", components).putArray("warnings")::add);
    return json;
  }

  public boolean unitLengths() {
    return lengths.equals(LengthsOption.UNIT);
  }

  public String lengthsSentence() {
    String from =
        lengths.equals(LengthsOption.UNNAMED)
            ? "the edges' values"
            : lengths.matches("column \\d+") ? lengths : '"' + lengths + '"';
    return (unitLengths() ? "Every edge has length 1" : "The lengths come from " + from)
        + ", and the scale is "
        + scale.toPlainString()
        + ".";
  }

  /** Why a disconnected graph has a large burning number; nothing for a connected one. */
  public static Optional<String> componentsNote(int components) {
    return components < 2
        ? Optional.empty()
        : Optional.of(
            "The graph has "
                + components
                + " components. Each needs a source of its own, so b is at least "
                + components
                + ". To keep only the largest, set component=largest.");
  }
}
