package burnlab.cli;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;

/** Writes a generated graph as one line of networkx's node-link JSON, so a file can hold many. */
final class NodeLinkLine {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private NodeLinkLine() {}

  static void write(String name, Graph graph, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeBooleanField("directed", false);
      json.writeBooleanField("multigraph", false);
      json.writeObjectFieldStart("graph");
      json.writeStringField("name", name);
      json.writeEndObject();
      writeNodes(graph, json);
      writeEdges(graph, json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeNodes(Graph graph, JsonGenerator json) throws IOException {
    Coordinates positions = graph.coordinates();
    json.writeArrayFieldStart("nodes");
    for (int v = 0; v < graph.vertexCount(); v++) {
      json.writeStartObject();
      json.writeStringField("id", graph.label(v));
      if (positions != null) {
        json.writeNumberField("x", positions.x(v));
        json.writeNumberField("y", positions.y(v));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeEdges(Graph graph, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("edges");
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          json.writeStartObject();
          json.writeStringField("source", graph.label(v));
          json.writeStringField("target", graph.label(graph.target(arc)));
          if (graph.weighted()) {
            json.writeNumberField("weight", graph.decimalLength(arc));
          }
          json.writeEndObject();
        }
      }
    }
    json.writeEndArray();
  }
}
