package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The start of a text, always the same number of bytes, from which its format is recognised.
 *
 * @param bytes whole lines only, unless the first is longer than the head
 * @param complete whether this is all of the text
 * @param comments the comment lines before the first data line
 * @param dataLines the first lines that are neither empty nor comments, stripped
 */
public record Head(
    byte[] bytes, String text, boolean complete, List<String> comments, List<String> dataLines) {
  private static final int SIZE = 1 << 18;
  private static final int LINES = 2000;

  public static Head of(PeekableStream in) throws IOException {
    byte[] bytes = in.head(SIZE);
    boolean complete = bytes.length < SIZE;
    if (!complete) {
      int end = bytes.length;
      while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
        end--;
      }
      bytes = end > SIZE / 2 ? Arrays.copyOf(bytes, end) : bytes;
    }
    String text = new String(bytes, UTF_8);
    List<String> comments = new ArrayList<>();
    List<String> data = new ArrayList<>();
    for (Iterator<String> lines = text.lines().iterator();
        lines.hasNext() && data.size() < LINES; ) {
      String line = lines.next().replace('\u00a0', ' ').trim();
      boolean comment = isComment(line);
      if (comment && data.isEmpty()) {
        comments.add(line);
      } else if (!comment && !line.isEmpty()) {
        data.add(line);
      }
    }
    return new Head(bytes, text, complete, comments, data);
  }

  public static boolean isComment(String line) {
    return line.startsWith("#")
        || line.startsWith("%")
        || line.startsWith("//")
        || line.startsWith("```");
  }

  public boolean hasAllDataLines() {
    return complete && dataLines.size() < LINES;
  }

  public String firstDataLine() {
    return dataLines.isEmpty() ? "" : dataLines.get(0);
  }

  public Rows rows(Source source, char separator) {
    return new Rows(new ByteArrayInputStream(bytes), source, separator);
  }
}
