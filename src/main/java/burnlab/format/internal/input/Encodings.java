package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Turns text in any of the usual encodings into UTF-8 without a byte-order mark. */
public final class Encodings {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final int EXAMINED = 4096;

  private Encodings() {}

  public static InputStream toUtf8(PeekableStream bytes, Source source) throws IOException {
    byte[] head = bytes.head(EXAMINED);
    String start = new String(head, ISO_8859_1);
    String encoding = wideEncoding(start);
    if (encoding == null) {
      refuseBinary(start, source);
      encoding = declaredEncoding(start);
    }
    if (encoding == null) {
      bytes.skipNBytes(start.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0);
      return new Utf8Repair(bytes, source);
    }
    source.note("The text was read as " + encoding + ".");
    PushbackReader reader =
        new PushbackReader(new InputStreamReader(bytes, Charset.forName(encoding)));
    int first = reader.read();
    if (first >= 0 && first != 0xfeff) {
      reader.unread(first);
    }
    return new Utf8Repair(
        ReaderInputStream.builder().setReader(reader).setCharset(UTF_8).get(), source);
  }

  /** From the byte-order mark, or without one from the zero bytes between plain characters. */
  private static @Nullable String wideEncoding(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0")) {
      return "UTF-32LE";
    } else if (start.startsWith("\0\0\u00fe\u00ff")) {
      return "UTF-32BE";
    } else if (start.startsWith("\u00ff\u00fe") || start.matches("(?s)([\\t-\\xff]\\x00){3}.*")) {
      return "UTF-16LE";
    } else if (start.startsWith("\u00fe\u00ff") || start.matches("(?s)(\\x00[\\t-\\xff]){3}.*")) {
      return "UTF-16BE";
    }
    return null;
  }

  private static @Nullable String declaredEncoding(String start) {
    Matcher declared = DECLARED.matcher(start);
    // Bytes that spell the declaration in ASCII are not UTF-16, whatever it says.
    return declared.lookingAt()
            && !declared.group(1).matches("(?i)utf.*|.*ascii|unicode|ucs.*")
            && Charset.isSupported(declared.group(1))
        ? declared.group(1)
        : null;
  }

  private static void refuseBinary(String start, Source source) throws FormatException {
    long controls = start.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count();
    if (controls > 1 && controls > start.length() / 50) {
      throw source.notAGraph(0, "This is binary data, not a graph file.");
    }
  }
}
