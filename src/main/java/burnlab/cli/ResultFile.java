package burnlab.cli;

import burnlab.store.model.ExactJson;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A file with one result for each graph. A run as the API gives it stands for its result. */
final class ResultFile implements Closeable {
  private final String name;
  private final JsonParser parser;

  ResultFile(String name, InputStream in) throws IOException {
    this.name = name;
    this.parser = ExactJson.MAPPER.createParser(in);
    parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
  }

  String name() {
    return name;
  }

  JsonNode nextFor(String graphName) {
    JsonNode result = next();
    if (result == null) {
      throw new IllegalArgumentException(name + " has no result for " + graphName + ".");
    }
    return result;
  }

  void requireEnd() {
    if (next() != null) {
      throw new IllegalArgumentException(name + " has more results than there are graphs.");
    }
  }

  private @Nullable JsonNode next() {
    try {
      JsonNode value = parser.readValueAsTree();
      if (value != null && !value.isObject()) {
        throw malformed("A result must be a JSON object.");
      }
      return value != null && value.path("result").isObject() ? value.path("result") : value;
    } catch (JsonProcessingException notJson) {
      throw malformed(notJson.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException(
        name + ", line " + parser.currentLocation().getLineNr() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
