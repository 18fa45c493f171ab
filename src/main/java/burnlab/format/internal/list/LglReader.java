package burnlab.format.internal.list;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** LGL, as igraph writes it: a line "# vertex", then a line for each neighbour and its weight. */
public final class LglReader {
  public static final Format FORMAT =
      Format.of("lgl", "LGL", (text, head, source) -> read(text, source))
          .guessedBy(LglReader::recognises);

  private static final Pattern HEADING = Pattern.compile("#\\s++(\\S++)");
  private static final Pattern NEIGHBOUR = Pattern.compile("([^\\s#]++)(\\s++[\\d.eE+-]++)?");

  private LglReader() {}

  /** An edge list with short comments looks the same, except that those name no vertices. */
  private static boolean recognises(Head head, Source source) {
    if (head.comments().isEmpty()) {
      return false;
    }
    Set<String> owners = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    String owner = "";
    List<String> lines = head.text().lines().limit(2000).filter(line -> !line.isBlank()).toList();
    for (String line : lines) {
      Matcher heading = HEADING.matcher(line.strip());
      Matcher neighbour = NEIGHBOUR.matcher(line.strip());
      if (heading.matches()) {
        owner = heading.group(1);
        owners.add(owner);
      } else if (neighbour.matches() && !neighbour.group(1).equals(owner)) {
        neighbours.add(neighbour.group(1));
      } else {
        return false;
      }
    }
    return source.hasExtension("lgl")
        || (owners.size() > 1
            && (owners.stream().anyMatch(neighbours::contains)
                || owners.stream().allMatch(Numbers::isInteger)));
  }

  private static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    Rows rows = new Rows(in, source, Rows.SPACES);
    Integer owner = null;
    boolean likeEdges = false;
    while (rows.next()) {
      if (rows.count() == 2 && rows.text(0).equals("#")) {
        owner = vertices.id(rows.label(1), rows.line());
      } else if (rows.count() > 0) {
        if (owner == null || rows.count() > 2) {
          throw rows.error("Expected # and a vertex, or after that a neighbour and its weight.");
        }
        likeEdges |= rows.natural(0) >= 0 && rows.natural(1) >= 0;
        draft.edgeWithValue(owner, vertices.id(rows.label(0), rows.line()), rows, 1, "weights");
      }
    }
    if (likeEdges && source.chosenFormat() == null && !source.hasExtension("lgl")) {
      draft.warn(
          "The file was read as LGL, in which # names a vertex. If those lines are comments, set format=edges.");
    }
    draft.emit(vertices.settle(draft));
  }
}
