package burnlab.burn;

import static java.util.Objects.requireNonNull;

import burnlab.format.GraphFiles;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The small graphs with exact answers. Use {@code @MethodSource("burnlab.burn.Cases#all")}. */
public final class Cases {
  /** A graph and its entry in expected.json. */
  public record Case(String name, Path file, Graph graph, JsonNode expected) {
    public int burningNumber() {
      return expected.required("burningNumber").intValue();
    }

    /** A number such as {@code lengthsStopsAtK}; null where the entry is null or absent. */
    public @Nullable Integer number(String field) {
      return expected.hasNonNull(field) ? expected.get(field).intValue() : null;
    }

    /** {@code threeApproxCenters} or {@code thresholdsCenters}; empty where there are none. */
    public List<Center> centers(String field) {
      List<Center> centers = new ArrayList<>();
      for (JsonNode pair : expected.path(field)) {
        int vertex = graph.labels().indexOf(pair.get(0).asText());
        centers.add(new Center(vertex, pair.get(1).intValue()));
      }
      return centers;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<Case> ALL = read();

  private Cases() {}

  public static List<Case> all() {
    return ALL;
  }

  public static Case named(String name) {
    return ALL.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  private static List<Case> read() {
    try {
      Path index = Path.of(requireNonNull(Cases.class.getResource("/cases/expected.json")).toURI());
      List<Case> cases = new ArrayList<>();
      for (var entry : new ObjectMapper().readTree(index.toFile()).properties()) {
        Path file = index.resolveSibling(entry.getKey() + ".edges");
        cases.add(
            new Case(entry.getKey(), file, GraphFiles.readOne(file).graph(), entry.getValue()));
      }
      return List.copyOf(cases);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
