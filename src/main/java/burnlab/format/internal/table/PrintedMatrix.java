package burnlab.format.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A matrix as programs print it: [[0, 1], [1, 0]], [0 1; 1 0], or rows of bits such as 0110. */
public final class PrintedMatrix {
  private static final Pattern BRACKETED = Pattern.compile("[\\[{][\\d\\s.,;eE+\\[\\]{}-]*+");
  private static final Pattern CALL =
      Pattern.compile(
          "(?:\\w++ *+= *+)?(?:[\\w.]++\\(){0,2}(\\[[^a-df-z]*\\])(?:, *+\\w++=[\\w.]++)?\\){0,2};?");
  private static final Pattern BITS = Pattern.compile("[01]{3,}");

  private PrintedMatrix() {}

  /** Reads the text and returns true, if all of it is such a matrix. */
  public static boolean read(Head head, Source source) throws IOException {
    List<String> rows = head.complete() ? rows(head.dataLines()) : List.of();
    if (rows.size() < 3) {
      return false;
    }
    byte[] plain = String.join("\n", rows).getBytes(UTF_8);
    Sample sample =
        Sample.of(
            Head.of(new PeekableStream(new ByteArrayInputStream(plain))), source, Rows.SPACES);
    if (sample.widest() != rows.size() || !new Cells(sample, 0, rows.size()).mayBeAMatrix()) {
      return false;
    }
    MatrixLayout layout = new MatrixLayout(0, List.of(), false, rows.size());
    MatrixReader.read(new ByteArrayInputStream(plain), sample, layout, source);
    return true;
  }

  private static List<String> rows(List<String> lines) {
    if (lines.stream().allMatch(BITS.asMatchPredicate())) {
      return lines.stream().map(line -> line.replace("", " ")).toList();
    }
    Matcher call = CALL.matcher(String.join(" ", lines));
    String text = call.matches() ? call.group(1) : String.join(" ", lines);
    return !BRACKETED.matcher(text).matches()
        ? List.of()
        : Stream.of(text.split("[\\]};]"))
            .map(row -> row.replaceAll("[\\[{,]", " "))
            .filter(row -> !row.isBlank())
            .toList();
  }
}
