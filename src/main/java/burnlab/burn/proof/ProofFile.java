package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.burn.Certificate;
import burnlab.burn.replay.CenterReplay;
import burnlab.burn.replay.Replay;
import burnlab.graph.Graph;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A whole proof as text, in the format of docs/proofs.md. */
public final class ProofFile {
  private static final String FIRST_HEADER = "burnlab-proof 1";
  private static final String HEADER = "burnlab-proof 2";
  private static final String GRAPH = "graph ";
  private static final String BLANKS = " \t\r";
  private static final String COUNT = "count";
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1," + Replay.MAX_DIGITS + "}");
  private static final JsonFactory JSON = new JsonFactory();

  /** Twice what the solver logs; it keeps a forged file from filling the heap. */
  private static final long MAX_CHARS = 2L * Certificate.MAX_STEPS_LENGTH;

  private final Reader in;
  private final char[] buffer = new char[8192];
  private int buffered;
  private int position;
  private int line;
  private long chars;

  private ProofFile(InputStream stream) {
    in = new InputStreamReader(stream, UTF_8.newDecoder());
  }

  /**
   * Writes the proof, and leaves {@code stream} open. A certificate with neither weights nor steps
   * is written as a count; {@link CertificateChecker#complete} gives it steps where it needs them.
   */
  public static void write(Graph graph, Certificate certificate, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    int[] witnesses = certificate.vertices();
    out.write(
        HEADER
            + "\n"
            + GRAPH
            + GraphDigest.of(graph)
            + "\nbound "
            + certificate.lowerBound()
            + "\n");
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
    ProofFile file = new ProofFile(stream);
    try {
      return file.certificate(graph);
    } catch (CharacterCodingException notText) {
      throw new IllegalArgumentException(
          "The proof is not UTF-8 text, at line " + file.line + " or later.", notText);
    }
  }

  private Certificate certificate(Graph graph) throws IOException {
    if (peek() == '\uFEFF') {
      position++;
    }
    String header = next();
    if (header.equals(HEADER)) {
      requireDigest(graph);
    } else if (!header.equals(FIRST_HEADER)) {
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
    if (bound == 1) {
      if (!first.isEmpty()) {
        throw malformed("only a count may follow the bound 1");
      }
      return Certificate.of(bound, witnesses);
    }
    if (CenterReplay.isSearch(first) && header.equals(FIRST_HEADER)) {
      throw malformed("a search needs the header \"" + HEADER + "\"");
    }
    StringBuilder steps = new StringBuilder();
    for (String step = first; !step.isEmpty(); step = next()) {
      if (step.indexOf('\r') >= 0) {
        throw malformed("a carriage return stands inside the line");
      }
      steps.append(step).append('\n');
    }
    return Certificate.branching(bound, witnesses, steps.toString());
  }

  private void requireDigest(Graph graph) throws IOException {
    String text = next();
    if (!text.matches(GRAPH + "[0-9a-f]{64}")) {
      throw malformed("expected \"graph\" and 64 hexadecimal digits");
    }
    if (!text.equals(GRAPH + GraphDigest.of(graph))) {
      throw malformed("it is about another graph, or about other lengths or another scale");
    }
  }

  private long[] weights(String text, int count) {
    String[] words = text.split(" ", -1);
    try {
      if (words[0].equals(COUNT)
          && words.length == count + 1
          && Arrays.stream(words).skip(1).allMatch(NUMBER.asMatchPredicate())) {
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
    String text;
    do {
      text = StringUtils.strip(anyLine(), BLANKS);
    } while (text.isEmpty() && peek() >= 0);
    return text;
  }

  private String anyLine() throws IOException {
    StringBuilder text = new StringBuilder();
    line++;
    for (int c = peek(); c >= 0; c = peek()) {
      position++;
      if (++chars > MAX_CHARS) {
        throw malformed("the proof is longer than " + MAX_CHARS + " characters");
      }
      if (c == '\n') {
        break;
      }
      text.append((char) c);
    }
    return text.toString();
  }

  private int peek() throws IOException {
    if (position == buffered) {
      buffered = in.read(buffer);
      position = 0;
    }
    return buffered < 0 ? -1 : buffer[position];
  }

  private IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException("Line " + line + " of the proof: " + cause + ".");
  }
}
