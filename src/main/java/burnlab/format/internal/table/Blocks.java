package burnlab.format.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Lines;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several adjacency lists or matrices in one text, with empty lines or lines such as "Diameter: 3"
 * between them, as House of Graphs writes them.
 */
final class Blocks {
  private static final Pattern PROPERTY =
      Pattern.compile("\\p{L}[^:]*+:.*|(?i:graph|matrix) ?#?\\d+");
  private static final Pattern BITS = Pattern.compile("[01]+");
  private static final Pattern TINY_MATRIX = Pattern.compile("0|0[ ,\\t]*([01])\\n\\1[ ,\\t]*0");
  private static final int EXAMINED_LINES = 4000;

  /** Enough to get past the graphs of one and two vertices that a catalogue begins with. */
  private static final int EXAMINED_BLOCKS = 5;

  private Blocks() {}

  /** Reads the text and returns true, if it consists of such blocks. */
  static boolean read(InputStream text, Head head, Source source) throws IOException {
    // In a list of named vertices, every line looks like a property.
    boolean properties =
        head.dataLines().stream()
            .filter(line -> !isProperty(line))
            .findFirst()
            .filter(line -> !Character.isLetter(line.charAt(0)))
            .isPresent();
    Format format = formatOfBlocks(head, properties, source);
    if (format == null) {
      return false;
    }
    GraphSequence graphs = new GraphSequence(source);
    StringBuilder block = new StringBuilder();
    long firstLine = 0;
    Lines lines = new Lines(text, source);
    for (boolean more = true; more; ) {
      more = lines.next();
      String line = more ? lines.text() : "";
      if (properties && isProperty(line.strip())) {
        line = "";
      }
      if (!line.isBlank() && (!block.isEmpty() || !Head.isComment(line.strip()))) {
        firstLine = block.isEmpty() ? lines.number() : firstLine;
        if (block.append(spaced(line)).append('\n').length() > Lines.LONGEST) {
          throw GraphDraft.outOfHeap(source, lines.number());
        }
      } else if (!block.isEmpty()) {
        long start = firstLine;
        Source part = source.block(start, format, graph -> graphs.add(graph, start));
        PeekableStream in = stream(block.toString());
        Head own = Head.of(in);
        Tables.read(in, own, Separators.sample(own, part), part);
        block.setLength(0);
      }
    }
    graphs.finish();
    return true;
  }

  private static @Nullable Format formatOfBlocks(Head head, boolean properties, Source source)
      throws IOException {
    List<String> skipped =
        properties ? head.dataLines().stream().filter(Blocks::isProperty).toList() : List.of();
    List<String> blocks =
        Stream.of(
                head.text()
                    .lines()
                    .limit(EXAMINED_LINES)
                    .filter(line -> !Head.isComment(line.strip()))
                    .map(
                        line ->
                            line.isBlank() || (properties && isProperty(line.strip()))
                                ? ""
                                : spaced(line))
                    .collect(Collectors.joining("\n"))
                    .split("\n{2,}", EXAMINED_BLOCKS + 2))
            .map(block -> block.replaceAll("^\n|\n$", ""))
            .filter(block -> !block.isBlank())
            .toList();
    if (blocks.isEmpty() || (blocks.size() == 1 && skipped.isEmpty())) {
      return null;
    }
    boolean lastIsCut = !head.hasAllDataLines() && blocks.size() > 1;
    List<String> whole =
        blocks.subList(0, Math.min(EXAMINED_BLOCKS, blocks.size() - (lastIsCut ? 1 : 0)));
    Format format =
        areLists(blocks, skipped, source)
            ? Tables.ADJACENCY_LIST
            : areMatrices(whole, source) ? Tables.MATRIX : null;
    if (format != null && !skipped.isEmpty()) {
      source.note("Lines such as " + Messages.quote(skipped.get(0)) + " were skipped.");
    }
    return format;
  }

  /** One list may have empty lines too, but it never begins again. */
  private static boolean areLists(List<String> blocks, List<String> skipped, Source source)
      throws IOException {
    Set<String> labels = new HashSet<>(List.of(blocks.get(0).split("\\W+", -1)));
    if (skipped.stream()
            .anyMatch(
                line -> line.contains(":") && labels.contains(line.substring(0, line.indexOf(':'))))
        || (blocks.size() > 1 && !firstWord(blocks.get(0)).equals(firstWord(blocks.get(1))))) {
      return false;
    }
    Head first = Head.of(stream(blocks.get(0)));
    return AdjacencyListReader.recognises(first, Separators.sample(first, source));
  }

  private static boolean areMatrices(List<String> blocks, Source source) throws IOException {
    List<String> telling =
        blocks.stream()
            .filter(
                block -> !TINY_MATRIX.matcher(block.strip().replaceAll(" *\n *", "\n")).matches())
            .toList();
    for (String block : telling) {
      Sample sample = Separators.sample(Head.of(stream(block)), source);
      if (MatrixLayout.find(sample, false)
          .filter(layout -> layout.skipped() + layout.size() == sample.size())
          .isEmpty()) {
        return false;
      }
    }
    return !telling.isEmpty();
  }

  private static boolean isProperty(String line) {
    return !line.isEmpty()
        && Character.isLetter(line.charAt(0))
        && PROPERTY.matcher(line).matches();
  }

  private static String firstWord(String block) {
    return block.strip().split("[\\s:,;]", 2)[0];
  }

  /** A row of bits such as 0110, with its cells apart. */
  private static String spaced(String line) {
    return BITS.matcher(line).matches() ? line.replace("", " ").strip() : line;
  }

  private static PeekableStream stream(String text) {
    return new PeekableStream(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
