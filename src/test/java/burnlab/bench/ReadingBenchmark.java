package burnlab.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.Limits;
import burnlab.graph.Rng;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Time and memory from a file to a finished graph. */
class ReadingBenchmark {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int REPEATS = 3;
  private static final int EDGES_PER_VERTEX = 10;
  private static final int STREAMED_GRAPHS = 1_000_000;

  /** All that was allocated, garbage included, bounds the heap that was needed. */
  private record Pass(long graphs, long edges, double seconds, double cpuSeconds, long allocated) {}

  @TempDir Path folder;

  @Test
  void edgeLists() throws IOException {
    for (int millions : List.of(1, 3, 10, 30)) {
      int edges = millions * 1_000_000;
      Pass pass = medianPass(randomEdgeList(edges));
      assertThat(pass.edges()).isBetween(edges - 1000L, (long) edges);
      print(millions + " million edges", pass, edges, "edge");
    }
  }

  @Test
  void packedRoadNetwork() throws IOException {
    Pass pass = medianPass(Needs.sharedFolder().resolve("graphs/FLA.gr.xz"));
    assertThat(pass.graphs()).isEqualTo(1);
    print("FLA.gr.xz", pass, pass.edges(), "edge");
  }

  @Test
  void graph6Stream() throws IOException {
    Path file = folder.resolve("nine.g6");
    Rng rng = new Rng(1);
    try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
      for (int graph = 0; graph < STREAMED_GRAPHS; graph++) {
        // Nine vertices have 36 pairs, which fill six characters exactly.
        out.write('?' + 9);
        for (int character = 0; character < 6; character++) {
          out.write('?' + rng.nextInt(64));
        }
        out.write('\n');
      }
    }
    Pass pass = medianPass(file);
    assertThat(pass.graphs()).isEqualTo(STREAMED_GRAPHS);
    print("graph6, nine vertices", pass, STREAMED_GRAPHS, "graph");
  }

  /** Ends drawn at random are the worst case for the processor's caches. */
  private Path randomEdgeList(int edges) throws IOException {
    Path file = folder.resolve("random.edges");
    int vertices = edges / EDGES_PER_VERTEX;
    Rng rng = new Rng(edges);
    try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
      for (int edge = 0; edge < edges; edge++) {
        out.write(rng.nextInt(vertices) + " " + rng.nextInt(vertices) + "\n");
      }
    }
    return file;
  }

  private static Pass medianPass(Path file) throws IOException {
    List<Pass> passes = new ArrayList<>();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      passes.add(read(file));
    }
    passes.sort(Comparator.comparingDouble(Pass::seconds));
    return passes.get(REPEATS / 2);
  }

  private static Pass read(Path file) throws IOException {
    long[] graphsAndEdges = new long[2];
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long cpu = THREADS.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    GraphFiles.read(
        file,
        ImportOptions.DEFAULTS,
        Limits.defaults(),
        found -> {
          graphsAndEdges[0]++;
          graphsAndEdges[1] += found.graph().edgeCount();
        });
    return new Pass(
        graphsAndEdges[0],
        graphsAndEdges[1],
        (System.nanoTime() - start) / 1e9,
        (THREADS.getCurrentThreadCpuTime() - cpu) / 1e9,
        THREADS.getCurrentThreadAllocatedBytes() - allocated);
  }

  private static void print(String input, Pass pass, long count, String unit) {
    System.out.printf(
        Locale.ROOT,
        "%-22s %6.2f s (%.2f s on the processor) %,11.0f %ss/s %,6d bytes allocated/%s, heap %d MB%n",
        input,
        pass.seconds(),
        pass.cpuSeconds(),
        count / pass.seconds(),
        unit,
        pass.allocated() / count,
        unit,
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
