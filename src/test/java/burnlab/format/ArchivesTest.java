package burnlab.format;

import static burnlab.format.Packing.compressed;
import static burnlab.format.Packing.entry;
import static burnlab.format.Packing.tar;
import static burnlab.format.Packing.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.format.Packing.Entry;
import burnlab.graph.Coordinates;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
  private static final byte[] PATH = "1 2\n2 3\n".getBytes(UTF_8);

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void compressedFilesAreOpenedAlsoInSeveralParts(String method) throws IOException {
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    parts.write(compressed(method, PATH));
    parts.write(compressed(method, "3 4\n".getBytes(UTF_8)));
    assertThat(Reading.spelled(Reading.one(parts.toByteArray()))).isEqualTo("1~2, 2~3, 3~4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aTruncatedDownloadIsRefused(String method) throws IOException {
    for (byte[] content : List.of(PATH, tar(new Entry("a.txt", PATH)))) {
      byte[] whole = compressed(method, content);
      assertThatThrownBy(() -> Reading.all(Arrays.copyOf(whole, whole.length - 5)))
          .isInstanceOf(FormatException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void anArchiveIsACollectionThatTellsWhatItSkipped() throws IOException {
    Entry[] entries = {
      entry("set/README.txt", "Graphs 2026"),
      entry("__MACOSX/set/._a.txt", "x y"),
      new Entry("set/a.txt.gz", compressed("gz", PATH)),
      entry("set/b.g6", "BW\nBw\n"),
      entry("set/people.csv", "id,name\n1,Ann\n2,Bob\n3,Cy\n")
    };
    for (byte[] archive : List.of(zip(entries), compressed("bzip2", tar(entries)))) {
      List<ImportedGraph> graphs = Reading.all(archive);
      assertThat(graphs)
          .extracting(ImportedGraph::name)
          .containsExactly("set/a.txt.gz", "set/b.g6 #1", "set/b.g6 #2");
      assertThat(String.join(" ", graphs.get(2).notes())).contains("set/README.txt");
      assertThat(graphs.get(2).warnings()).singleElement().asString().contains("people.csv");
    }
  }

  @Test
  void aKonectDownloadIsOneGraph() throws IOException {
    byte[] download =
        tar(
            entry("x/README.x", "This directory contains a network."),
            entry("x/meta.x", "code: XX\nname: X\n"),
            entry("x/ent.x.person.name", "Ann\nBob\n"),
            entry("x/rel.x.role", "a\nb\n"),
            entry("x/out.x", "% sym unweighted\n1 2\n"));
    assertThat(Reading.spelled(Reading.one(download))).isEqualTo("1~2");
  }

  @Test
  void aTableOfNodesAddsItsIsolatedVertices() throws IOException {
    Entry edges = entry("net-edges.csv", "Source,Target,Length\na,b,1.5\n");
    ImportedGraph joined =
        Reading.one(zip(edges, entry("net-nodes.csv", "Id,Label\nc,c\nb,b\na,a\n")));
    assertThat(Reading.spelled(joined)).isEqualTo("c, b~a=1.5");
    assertThat(joined.warnings()).isEmpty();

    ImportedGraph apart = Reading.one(zip(entry("nodes.csv", "Id\nb\nc\n"), edges));
    assertThat(Reading.spelled(apart)).isEqualTo("a~b=1.5");
    assertThat(apart.warnings()).first().asString().contains("Skipped nodes.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.txt",
        "citation.txt",
        "license_plates.csv",
        "run.log",
        "net.m",
        "air.co",
        "product_labels.txt",
        "nodes.txt",
        ".hidden.txt"
      })
  void aGraphIsNeverSkippedForItsName(String name) throws IOException {
    byte[] archive = zip(new Entry("metro.txt", PATH), entry(name, "Ann Bob\nBob Cy\nCy Di\n"));
    assertThat(Reading.all(archive))
        .extracting(ImportedGraph::name)
        .containsExactly("metro.txt", name);
  }

  @Test
  void classesOfVerticesAreNoSecondGraph() throws IOException {
    Entry edges = entry("email-core.txt", "0 1\n1 2\n2 3\n");
    Entry classes = entry("email-core-department-labels.txt", "0 1\n1 0\n2 0\n3 1\n");
    for (byte[] archive : List.of(zip(edges, classes), tar(classes, edges))) {
      assertThat(Reading.one(archive).name()).isEqualTo(edges.name);
    }
  }

  @Test
  void eachFolderOfNetzschleuderKeepsItsOwnNodes() throws IOException {
    byte[] archive =
        zip(
            entry("a/edges.csv", "# source, target\n0,1\n"),
            entry("b/edges.csv", "# source, target\n0,1\n"),
            entry("b/nodes.csv", "# index, name, _pos\n0,x,\"array([1, 2])\"\n1,y,\n"),
            entry("a/nodes.csv", "# index, name\n0,Ann\n1,Bob\n2,Cy\n"));
    assertThat(
            Reading.all(archive, ImportOptions.parse(Map.of("labels", "name")), Limits.defaults()))
        .extracting(Reading::spelled)
        .containsExactly("Ann~Bob, Cy", "x~y");
    assertThat(Reading.all(archive).get(0).notes()).anyMatch(note -> note.contains("labels=name"));
  }

  @Test
  void aTuDataSetIsOneGraphForEachIndicator() throws IOException {
    byte[] archive =
        zip(
            entry("D/D_graph_indicator.txt", "1\n1\n1\n2\n3\n3\n"),
            entry("D/D_A.txt", "2, 1\n1, 2\n5, 6\n6, 5\n"),
            entry("D/D_node_attributes.txt", "3, 1\n2, 1\n3, 2\n4, 1\n5, 4\n6, 1\n"),
            entry("D/D_edge_labels.txt", "0\n0\n1\n1\n"));
    List<ImportedGraph> graphs = Reading.all(archive);
    assertThat(graphs).extracting(Reading::spelled).containsExactly("1~2, 3", "4", "5~6");
    assertThat(graphs).flatExtracting(ImportedGraph::warnings).isEmpty();
  }

  @Test
  void coordinatesJoinTheirRoadNetworkAndItsLargestComponent() throws IOException {
    byte[] archive =
        tar(
            entry("NY.co", "c x\np aux sp co 3\nv 1 0 0\nv 2 -7 4\nv 3 8 5\n"),
            new Entry("NY.gr.gz", compressed("gz", "p sp 3 1\na 2 3 1\n".getBytes(UTF_8))));
    Coordinates at =
        Objects.requireNonNull(Reading.one(archive, "component", "largest").graph().coordinates());
    assertThat(List.of(at.x(0), at.y(0), at.x(1), at.y(1))).containsExactly(-7f, 4f, 8f, 5f);
  }

  @Test
  void aNumPyArchiveIsRefusedByName() throws IOException {
    byte[] archive = zip(new Entry("indices.npy", "\u0093NUMPY\1\0".getBytes(ISO_8859_1)));
    assertThatThrownBy(() -> Reading.all(archive)).hasMessageContainingAll("NumPy", "mmwrite");
  }

  @Test
  void aFaultNamesTheEntryAndTheLine() throws IOException {
    byte[] archive = zip(new Entry("good.txt", PATH), entry("bad.txt", "1 2 1\n2 3 -1\n"));
    assertThatThrownBy(() -> Reading.all(archive))
        .hasMessageStartingWith("bad.txt in file, line 2: The length \"-1\" is negative");
  }

  @Test
  void anArchiveWithoutGraphsIsRefused() throws IOException {
    byte[] archive = zip(entry("paper.pdf", "%PDF-1.7"));
    assertThatThrownBy(() -> Reading.all(archive)).hasMessageContaining("holds no graph");
  }

  @Test
  void aBrokenConnectionIsNotBlamedOnTheFile() throws IOException {
    IOException reset = new IOException("reset");
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw reset;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            throw reset;
          }
        };
    InputStream upload =
        new SequenceInputStream(new ByteArrayInputStream(compressed("gz", PATH), 0, 15), broken);
    assertThatThrownBy(
            () -> GraphFiles.read(upload, "a", ImportOptions.DEFAULTS, Limits.defaults(), g -> {}))
        .isSameAs(reset);
  }
}
