package burnlab.burn;

import burnlab.burn.exact.ExactBalls;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The full integer program for one length, with nothing left out, in CPLEX's LP format. */
public final class IntegerProgram {
  private IntegerProgram() {}

  public static void write(Graph graph, int length, Path file) throws IOException {
    int n = graph.vertexCount();
    ExactBalls balls = new ExactBalls(graph);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Minimize\n obj: 0 x0_0\nSubject To\n");
      for (int radius = 0; radius < length; radius++) {
        for (int center = 0; center < n; center++) {
          out.write(" + x" + radius + "_" + center + "\n");
        }
        out.write(" <= 1\n");
      }
      for (int vertex = 0; vertex < n; vertex++) {
        balls.search(vertex, length - 1);
        for (int radius = 0; radius < length; radius++) {
          for (int i = 0; i < balls.within(radius); i++) {
            out.write(" + x" + radius + "_" + balls.vertex(i) + "\n");
          }
        }
        out.write(" >= 1\n");
      }
      out.write("Binary\n");
      for (int i = 0; i < n * length; i++) {
        out.write(" x" + i / n + "_" + i % n + "\n");
      }
      out.write("End\n");
    }
  }
}
