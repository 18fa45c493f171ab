package burnlab.format.internal.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Files that are not read, named so that they are never mistaken for edge lists. */
public final class OtherFiles {
  private record Kind(String name, Pattern start) {
    Kind(String name, String start) {
      this(name, Pattern.compile(start));
    }
  }

  private static final List<Kind> BINARY =
      List.of(
          new Kind("a PDF document", "%PDF-"),
          new Kind("a PostScript document", "%!PS"),
          new Kind(
              "an image", "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP"),
          new Kind("an old Office file (save it as .xlsx or CSV)", "\\xd0\\xcf\\x11\\xe0"),
          new Kind(
              "an archive that cannot be opened (use zip, tar, gzip, bzip2 or xz)",
              "7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd|\\x1f\\x9d"),
          new Kind(
              "a Parquet file (save the table as CSV, as with pandas' to_csv)",
              "PAR1[\\x00-\\x1f]"),
          new Kind("an Arrow or Feather file (save the table as CSV)", "ARROW1\\x00|FEA1\\x00"),
          new Kind(
              "a NumPy array (save it as text with numpy.savetxt, or a sparse one with scipy.io.mmwrite)",
              "\\x93NUMPY"),
          new Kind(
              "a Python pickle (save the graph with networkx.write_graphml)", "\\x80[\\x02-\\x05]"),
          new Kind(
              "a graph-tool file (download or save the graph as GraphML, GML or CSV)",
              "\\xe2\\x9b\\xbe gt"),
          new Kind(
              "plantri's binary code (run plantri with -g to get graph6)", ">>(planar|edge)_code"),
          new Kind("a MATLAB file", "MATLAB \\d\\.\\d MAT"),
          new Kind("a Git LFS pointer in place of the data", "version https://git-lfs"),
          new Kind("a web server's error message", "40[0-4]: [A-Z][a-z]"),
          new Kind("an RTF document", "\\{\\\\rtf"));

  private static final List<Kind> TEXT =
      List.of(
          new Kind("UCINET DL", "(?i)dl[\\s,]+(n|nr|nm|format)\\s*[=\\d\\s]"),
          new Kind("TSPLIB", "(?s)(?=.*\\b(DIMENSION|TYPE)\\s*:).*\\n[A-Z_]+_SECTION"),
          new Kind("GDF", "(?i)nodedef>"),
          new Kind("LEDA", "LEDA\\.GRAPH"),
          new Kind("Tulip", "\\(tlp\\b"),
          new Kind("VNA", "(?i)\\*(node|tie) (data|properties)"),
          new Kind("Ligra", "(Weighted)?AdjacencyGraph\\n"),
          new Kind("Mermaid", "(graph|flowchart) (TD|TB|LR|RL|BT)\\b"),
          new Kind("the output of showg or listg", "Graph \\d+, order \\d+\\."),
          new Kind("Netpbm", "P[1-6]\\s+\\d+\\s+\\d+\\n"),
          new Kind("a tree decomposition", "(c\\b.*\\n){0,50}s td \\d"),
          new Kind("a list of labelled transactions", "t # ?-?\\d+\\nv "),
          new Kind(
              "program code",
              "(import [\\w.]+;?\\n(import|from) |from [\\w.]+ import |package [\\w.]+;|\\\\documentclass|@\\w+\\{\\w)"));

  /** Trivial Graph Format: numbered names, a lone #, then edges. */
  private static final Pattern TGF =
      Pattern.compile("(?m)^(\\d++)[ \\t]++(\\p{L}.*|\\1)\\R#[ \\t]*\\R\\d+[ \\t]+\\d+");

  private static final Pattern PLANTRI = Pattern.compile("\\d{1,3} (?=(.*?,){2})[a-~]++,[a-~,]++");

  private OtherFiles() {}

  public static void refuseByFirstBytes(PeekableStream bytes, Source source) throws IOException {
    String start = new String(bytes.head(32), ISO_8859_1);
    for (Kind kind : BINARY) {
      if (kind.start().matcher(start).lookingAt()) {
        throw source.notAGraph(0, "This is " + kind.name() + ", not a graph file.");
      }
    }
  }

  static void refuseText(Head head, Source source) throws FormatException {
    int colour = head.text().indexOf("\u001b[");
    if (colour >= 0) {
      throw source.notAGraph(
          head.text().substring(0, colour + 1).lines().count(),
          "The text contains a terminal's colour codes. Save it without them.");
    }
    if (PLANTRI.matcher(head.firstDataLine()).matches()) {
      throw source.notAGraph(
          0, "This is plantri's ASCII code. Run plantri with -g in place of -a to get graph6.");
    }
    String start =
        head.dataLines().stream()
            .limit(60)
            .map(line -> line.substring(0, Math.min(200, line.length())) + "\n")
            .collect(Collectors.joining());
    Optional<String> name =
        TEXT.stream()
            .filter(kind -> kind.start().matcher(start).lookingAt())
            .map(Kind::name)
            .findFirst();
    if (name.isPresent() || TGF.matcher(head.text()).find()) {
      throw source.notAGraph(
          0,
          "This looks like "
              + name.orElse("Trivial Graph Format")
              + ", which is not supported. Save the graph as GraphML or as an edge list, or set format=edges if it is one.");
    }
  }
}
