package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Names a graph by its labels, edges and exact lengths in steps, whatever its vertex order. See
 * docs/proofs.md.
 */
final class GraphDigest {
  /** UTF-8 never has this byte. */
  private static final byte SEPARATOR = (byte) 0xff;

  /** It takes a hash for each edge, and a lab writes many proofs for one graph. */
  private static final Map<Graph, String> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private final MessageDigest sha256;

  /** The sum of the hashes in 32-bit parts, the highest first. Carrying is left to the end. */
  private final long[] sum = new long[8];

  private GraphDigest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(Graph graph) {
    String digest = KNOWN.get(graph);
    if (digest == null) {
      digest = new GraphDigest().compute(graph);
      KNOWN.put(graph, digest);
    }
    return digest;
  }

  private String compute(Graph graph) {
    byte[] uniform = graph.uniform() && graph.edgeCount() > 0 ? steps(graph, 0) : null;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      byte[] label = graph.label(vertex).getBytes(UTF_8);
      add(label);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (graph.target(arc) > vertex) {
          byte[] other = graph.label(graph.target(arc)).getBytes(UTF_8);
          boolean first = Arrays.compareUnsigned(label, other) <= 0;
          add(
              first ? label : other,
              first ? other : label,
              uniform == null ? steps(graph, arc) : uniform);
        }
      }
    }
    BigInteger total = BigInteger.ZERO;
    for (long part : sum) {
      total = total.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(part));
    }
    return String.format(Locale.ROOT, "%064x", total.mod(BigInteger.ONE.shiftLeft(256)));
  }

  private void add(byte[]... fields) {
    for (byte[] field : fields) {
      sha256.update(field);
      sha256.update(SEPARATOR);
    }
    ByteBuffer hash = ByteBuffer.wrap(sha256.digest());
    for (int part = 0; part < sum.length; part++) {
      sum[part] += Integer.toUnsignedLong(hash.getInt());
    }
  }

  /** The length over the scale, as "p/q" in lowest terms. */
  private static byte[] steps(Graph graph, int arc) {
    BigDecimal ticks = BigDecimal.valueOf(graph.length(arc)).subtract(graph.excess(arc));
    int decimals = Math.max(0, ticks.scale());
    BigInteger p = ticks.setScale(decimals).unscaledValue();
    BigInteger q = BigInteger.valueOf(graph.ticksPerStep()).multiply(BigInteger.TEN.pow(decimals));
    BigInteger common = p.gcd(q);
    return (p.divide(common) + "/" + q.divide(common)).getBytes(UTF_8);
  }
}
