package burnlab.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one command printed, and how it exited. */
public record Terminal(int exit, String out, String err) {
  public static Terminal run(Object... arguments) {
    return runWith(Map.of(), arguments);
  }

  static Terminal runWith(Map<String, String> environment, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.commandLine(environment)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Terminal(exit, out.toString(), err.toString());
  }

  public List<ObjectNode> jsonLines() throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper();
    List<ObjectNode> objects = new ArrayList<>();
    for (String line : out.lines().toList()) {
      objects.add((ObjectNode) mapper.readTree(line));
    }
    return objects;
  }

  public ObjectNode json() throws JsonProcessingException {
    List<ObjectNode> objects = jsonLines();
    if (objects.size() != 1) {
      throw new AssertionError("Expected one line of JSON, but got " + this);
    }
    return objects.get(0);
  }
}
