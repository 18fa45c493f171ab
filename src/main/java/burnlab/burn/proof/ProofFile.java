package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.burn.Certificate;
import burnlab.graph.Graph;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;

/** A whole proof as text, in the format of docs/proofs.md. */
public final class ProofFile {
  private static final String HEADER = "burnlab-proof 1";
  private static final String COUNT = "count";
  private static final JsonFactory JSON = new JsonFactory();

  /** Twice what the solver logs; it keeps a forged file from filling the heap. */
  private static final long MAX_CHARS = 2L * Certificate.MAX_STEPS_LENGTH;

  private final BufferedReader in;
  private int line;
  private long chars;

  private ProofFile(InputStream stream) {
    in = new BufferedReader(new InputStreamReader(stream, UTF_8));
  }

  /**
   * Writes the proof, and leaves {@code stream} open. A certificate with neither weights nor steps
   * is written as a count; {@link CertificateChecker#complete} gives it steps where it needs them.
   */
  public static void write(Graph graph, Certificate certificate, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    int[] witnesses = certificate.vertices();
    out.write(HEADER + "\nbound " + certificate.lowerBound() + "\n");
    out.write("witnesses " + witnesses.length + "\n");
    for (int witness : witnesses) {
      out.write('"');
      out.write(JsonStringEncoder.getInstance().quoteAsString(graph.label(witness)));
      out.write("\"\n");
    }
    String steps = certificate.steps();
    if (steps == null) {
      long[] weights = certificate.weights();
      out.write(COUNT);
      for (int i = 0; weights != null && i < weights.length; i++) {
        out.write(" " + weights[i]);
      }
    }
    out.write(steps == null ? "\n" : steps);
    out.flush();
  }

  /**
   * Reads a proof without checking it, and leaves {@code stream} open.
   *
   * @throws IllegalArgumentException with the cause and the line, if the file is malformed
   */
  public static Certificate read(Graph graph, InputStream stream) throws IOException {
    return new ProofFile(stream).certificate(graph);
  }

  private Certificate certificate(Graph graph) throws IOException {
    if (!next().replace("\uFEFF", "").equals(HEADER)) {
      throw malformed("expected \"" + HEADER + "\"");
    }
    int bound = number("bound", Integer.MAX_VALUE);
    int[] witnesses = new int[number("witnesses", graph.vertexCount())];
    for (int i = 0; i < witnesses.length; i++) {
      witnesses[i] = graph.labels().indexOf(label());
      if (witnesses[i] < 0) {
        throw malformed("the graph has no such vertex");
      }
    }
    chars = 0;
    String first = next();
    if (first.startsWith(COUNT)) {
      Certificate counted =
          first.equals(COUNT)
              ? Certificate.of(bound, witnesses)
              : Certificate.weighted(bound, witnesses, weights(first, witnesses.length));
      if (!next().isEmpty()) {
        throw malformed("nothing may follow the count");
      }
      return counted;
    }
    StringBuilder steps = new StringBuilder();
    for (String step = first; !step.isEmpty(); step = next()) {
      steps.append(step).append('\n');
    }
    return Certificate.branching(bound, witnesses, steps.toString());
  }

  private long[] weights(String text, int count) {
    String[] words = text.split(" ", -1);
    try {
      if (words[0].equals(COUNT) && words.length == count + 1) {
        return Arrays.stream(words).skip(1).mapToLong(Long::parseLong).toArray();
      }
    } catch (NumberFormatException notAnInteger) {
      // The message below covers it.
    }
    throw malformed("expected \"count\" and a whole number for each witness");
  }

  private int number(String name, int max) throws IOException {
    String text = next();
    long value =
        text.matches(name + " [0-9]{1,10}") ? Long.parseLong(text.substring(name.length() + 1)) : 0;
    if (value < 1 || value > max) {
      throw malformed("expected \"" + name + "\" and a number from 1 to " + max);
    }
    return (int) value;
  }

  private String label() throws IOException {
    try (JsonParser parser = JSON.createParser(next())) {
      String label = parser.nextToken() == JsonToken.VALUE_STRING ? parser.getText() : null;
      if (label != null && parser.nextToken() == null) {
        return label;
      }
    } catch (JsonProcessingException notJson) {
      // The message below covers it.
    }
    throw malformed("expected a vertex's label as a JSON string");
  }

  /** The next line that is not blank; empty at the end of the file. */
  private String next() throws IOException {
    StringBuilder text = new StringBuilder();
    line++;
    for (int c = in.read(); c >= 0 && (c != '\n' || text.toString().isBlank()); c = in.read()) {
      if (++chars > MAX_CHARS) {
        throw malformed("the proof is longer than " + MAX_CHARS + " characters");
      }
      if (c == '\n') {
        line++;
        text.setLength(0);
      } else {
        text.append((char) c);
      }
    }
    return text.toString().strip();
  }

  private IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException("Line " + line + " of the proof: " + cause + ".");
  }
}
