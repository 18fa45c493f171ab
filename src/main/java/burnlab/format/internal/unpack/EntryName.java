package burnlab.format.internal.unpack;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the name of an archive's file suggests. It decides nothing without the content. */
public record EntryName(String path) {
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(.*/)?(\\._.*|\\.DS_Store|\\.(git|svn|ipynb_checkpoints)/.*|__MACOSX/.*|~\\$.*|Thumbs\\.db|desktop\\.ini)");
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)\\..*|(.*[_.-])?read_?me([_.-].*)?|(licen[cs]e|copying|changelog|citation|notice|authors|changes|todo|makefile|manifest|(md5|sha\\d+)sums?|requirements|gprops)(-\\w+)?(\\.(txt|cff|csv))?"
              + "|.*\\.(md|rst|html?|pdf|docx?|pptx?|tex|bib|png|jpe?g|gif|svg|py|ipynb|r|m|c|cpp|h|java|js|css|sh|ya?ml|toml|ini|cfg|log|md5|sha\\d+)");
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "(?i)(meta|ent|rel)\\.[^.]+(\\.[^.]+\\.[^.]+)?(?<!\\.(txt|csv|edges|gml|graphml|gz))"
              + "|.*\\.(xyz|co|clu|vec|sol|feat|egofeat|featnames|circles|nodes|types|graph_idx|(node|link|graph)_(labels|attrs))"
              + "|(.*[_-])?(coord|nodename|labels|attributes|features|indicator)\\.(mtx|txt|csv|json)(\\.gz)?");
  private static final Pattern VERTEX_DATA =
      Pattern.compile(
          "(?i)(.*[^a-z])?(nodes?|vertices|graph_indicator)[ _-]?(list|table)?\\]?\\.(csv|tsv|txt)|.*\\.co(\\.(gz|xz|bz2))?");
  private static final Pattern ROLE =
      Pattern.compile(
          "(?i)(node|vertex|vertice|edge|link|graph)s?(list|table)?|list|table|a|indicator|target|labels|attributes|features|coord|nodename|out|ent|rel|meta");

  /**
   * Whether a file of this name needs the graph beside it, so that the two must be read together.
   */
  public boolean suggestsVertexData() {
    return VERTEX_DATA.matcher(file()).matches();
  }

  /** What an operating system or a tool leaves behind. */
  boolean isLitter() {
    return HIDDEN.matcher(path).matches();
  }

  boolean suggestsADocument() {
    return DOCUMENT.matcher(file()).matches();
  }

  /** Classes, features or positions of vertices, which also parse as edges. */
  boolean suggestsAnnotations() {
    return ANNOTATION.matcher(file()).matches();
  }

  /** As "club_edges.csv" and "club_nodes.csv" are. */
  boolean isTwinOf(EntryName other) {
    return subject().equals(other.subject());
  }

  boolean isRelatedTo(EntryName other) {
    return subject().startsWith(other.subject()) || other.subject().startsWith(subject());
  }

  private String file() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The folder, and the words of the name but for its extension and those that tell its role. */
  private String subject() {
    String stem =
        file().matches("(out|ent|rel|meta)\\..*")
            ? file()
            : file().replaceFirst("\\.\\w+(\\.(gz|xz|bz2))?$", "");
    return path.substring(0, path.lastIndexOf('/') + 1)
        + "/"
        + Stream.of(stem.split("[^\\p{L}\\d]+"))
            .filter(word -> !word.isEmpty() && !ROLE.matcher(word).matches())
            .map(word -> word + " ")
            .collect(Collectors.joining());
  }
}
