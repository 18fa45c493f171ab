package burnlab.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The compact form in which graphs are stored: gzip around varints for the layout version, the
 * labels, the degrees, the unit of length, each vertex's later neighbours as gaps, and the
 * coordinates. Stored graphs must open forever, so a new layout needs a new version.
 */
public final class GraphCodec {
  private static final int WHOLE_TICKS = 1;

  /** Each length is followed by its excess. Used only where needed, to keep fingerprints. */
  private static final int EXACT_DECIMALS = 2;

  private GraphCodec() {}

  public static byte[] encode(Graph graph) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Varints.Writer out = new Varints.Writer(new GZIPOutputStream(bytes))) {
      writeStructure(graph, out);
      writeCoordinates(graph.coordinates(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Equal for graphs with the same labels, vertex order, edges and lengths, however drawn. */
  public static String fingerprint(Graph graph) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
      try (Varints.Writer out = new Varints.Writer(sink)) {
        writeStructure(graph, out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Graph decode(byte[] encoded) {
    try (InputStream source = new GZIPInputStream(new ByteArrayInputStream(encoded), 8192)) {
      Varints.Reader in = new Varints.Reader(source);
      long version = in.next();
      if (version != WHOLE_TICKS && version != EXACT_DECIMALS) {
        throw new IOException("This graph was stored by a newer version of Burnlab.");
      }
      Graph graph = readEdges(readLabels(in), version == EXACT_DECIMALS, in);
      return in.next() == 0 ? graph : graph.withCoordinates(readCoordinates(graph, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeStructure(Graph graph, Varints.Writer out) throws IOException {
    int n = graph.vertexCount();
    boolean excesses = graph.lengths().excesses() != null;
    out.put(excesses ? EXACT_DECIMALS : WHOLE_TICKS);
    writeLabels(graph.labels(), out);
    for (int v = 0; v < n; v++) {
      out.put(graph.degree(v));
    }
    out.put(graph.ticksPerStep());
    out.put(graph.lengths().decimals());
    out.put(graph.uniform() ? 1 : 0);
    out.put(graph.lengths().uniform());
    if (excesses && graph.uniform()) {
      writeDecimal(graph.excess(0), out);
    }
    for (int v = 0; v < n; v++) {
      int previous = v;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) > v) {
          out.put(graph.target(arc) - previous);
          previous = graph.target(arc);
          if (!graph.uniform()) {
            out.put(graph.length(arc));
            if (excesses) {
              writeDecimal(graph.excess(arc), out);
            }
          }
        }
      }
    }
  }

  private static Graph readEdges(Labels labels, boolean exact, Varints.Reader in)
      throws IOException {
    int n = labels.size();
    int[] offsets = new int[n + 1];
    for (int v = 0; v < n; v++) {
      offsets[v + 1] = offsets[v] + (int) in.next();
    }
    long ticksPerStep = in.next();
    int decimals = (int) in.next();
    long[] lengths = in.next() == 1 ? null : new long[offsets[n]];
    long uniform = in.next();
    DecimalColumn excesses = exact ? new DecimalColumn(lengths == null ? 1 : offsets[n], 0) : null;
    if (excesses != null && lengths == null) {
      excesses.set(0, readDecimal(in));
    }
    int[] targets = new int[offsets[n]];
    int[] next = Arrays.copyOf(offsets, n);
    for (int v = 0; v < n; v++) {
      int target = v;
      for (int arc = next[v]; arc < offsets[v + 1]; arc++) {
        target += (int) in.next();
        int back = next[target]++;
        targets[arc] = target;
        targets[back] = v;
        if (lengths != null) {
          lengths[arc] = in.next();
          lengths[back] = lengths[arc];
          if (excesses != null) {
            BigDecimal excess = readDecimal(in);
            excesses.set(arc, excess);
            excesses.set(back, excess);
          }
        }
      }
    }
    return new Graph(
        offsets,
        targets,
        new Lengths(lengths, uniform, ticksPerStep, decimals, excesses),
        labels,
        null);
  }

  private static void writeDecimal(BigDecimal value, Varints.Writer out) throws IOException {
    out.put(value.scale());
    out.put(value.unscaledValue().toByteArray());
  }

  private static BigDecimal readDecimal(Varints.Reader in) throws IOException {
    int scale = (int) in.next();
    return new BigDecimal(new BigInteger(in.nextBytes()), scale);
  }

  private static void writeLabels(Labels labels, Varints.Writer out) throws IOException {
    long[] numbers = ascendingNumbers(labels);
    out.put(labels.size());
    out.put(numbers == null ? 0 : 1);
    for (int v = 0; v < labels.size(); v++) {
      if (numbers == null) {
        out.put(labels.get(v).getBytes(UTF_8));
      } else {
        out.put(v == 0 ? numbers[0] : numbers[v] - numbers[v - 1]);
      }
    }
  }

  private static long @Nullable [] ascendingNumbers(Labels labels) {
    long[] numbers = new long[labels.size()];
    for (int v = 0; v < numbers.length; v++) {
      String label = labels.get(v);
      try {
        numbers[v] = Long.parseLong(label);
      } catch (NumberFormatException notNumeric) {
        return null;
      }
      if (!label.equals(Long.toString(numbers[v])) || (v > 0 && numbers[v] <= numbers[v - 1])) {
        return null;
      }
    }
    return numbers;
  }

  private static Labels readLabels(Varints.Reader in) throws IOException {
    int n = (int) in.next();
    if (in.next() == 0) {
      List<String> names = new ArrayList<>(n);
      for (int v = 0; v < n; v++) {
        names.add(new String(in.nextBytes(), UTF_8));
      }
      return Labels.of(names);
    }
    long[] numbers = new long[n];
    for (int v = 0; v < n; v++) {
      numbers[v] = (v == 0 ? 0 : numbers[v - 1]) + in.next();
    }
    boolean consecutive = numbers[n - 1] - numbers[0] == n - 1;
    return consecutive ? Labels.numbered(numbers[0], n) : Labels.ascending(numbers);
  }

  private static void writeCoordinates(@Nullable Coordinates positions, Varints.Writer out)
      throws IOException {
    out.put(positions == null ? 0 : 1);
    for (int v = 0; positions != null && v < positions.size(); v++) {
      out.put(Integer.toUnsignedLong(Float.floatToIntBits(positions.x(v))));
      out.put(Integer.toUnsignedLong(Float.floatToIntBits(positions.y(v))));
    }
  }

  private static Coordinates readCoordinates(Graph graph, Varints.Reader in) throws IOException {
    float[] xs = new float[graph.vertexCount()];
    float[] ys = new float[xs.length];
    for (int v = 0; v < xs.length; v++) {
      xs[v] = Float.intBitsToFloat((int) in.next());
      ys[v] = Float.intBitsToFloat((int) in.next());
    }
    return new Coordinates(xs, ys);
  }
}
