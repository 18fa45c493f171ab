package burnlab.format.internal.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.format.FormatException;
import burnlab.format.internal.input.BoundedReader;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** XML element by element, ignoring namespaces. It never reads a DTD or loads an entity. */
public final class Xml {
  private static final Pattern PROLOG =
      Pattern.compile("(?s)\\s*+(<\\?.*?\\?>|<!--.*?-->|<!(?i:doctype)[^\\[>]*+(\\[.*?\\]\\s*)?>)");
  private static final Pattern ROOT = Pattern.compile("\\s*<(?:[\\w.-]+:)?([\\w.-]+)");
  private static final int LONGEST_TEXT = 1 << 16;

  private final Source source;
  private final BoundedReader input;
  private final XMLStreamReader reader;
  private int depth;
  private final int skippedLines;

  public Xml(InputStream utf8, Source source) throws IOException {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    byte[] start = utf8.readNBytes(LONGEST_TEXT);
    // Pasted XML often has white space before its declaration, which a parser refuses.
    String head = new String(start, ISO_8859_1);
    int first = head.length() - head.stripLeading().length();
    skippedLines = (int) (head.substring(0, first) + ".").lines().count() - 1;
    byte[] mended = withoutExternalDoctype(head.substring(first)).getBytes(ISO_8859_1);
    input =
        new BoundedReader(new SequenceInputStream(new ByteArrayInputStream(mended), utf8), source);
    input.beginItem(1);
    try {
      reader = factory.createXMLStreamReader(input);
    } catch (XMLStreamException malformed) {
      throw explain(malformed);
    }
  }

  /** Told of a DTD that it may not read, the parser would drop unknown entities without a word. */
  private static String withoutExternalDoctype(String head) {
    Matcher prolog = PROLOG.matcher(head);
    for (int at = 0; prolog.region(at, head.length()).lookingAt(); at = prolog.end()) {
      if (prolog.group(1).matches("(?i)<!doctype[^\\[]*+")) {
        return head.substring(0, at)
            + prolog.group().replaceAll("[^\\r\\n]", "")
            + head.substring(prolog.end());
      }
    }
    return head;
  }

  /** Labels in angle brackets, as in "&lt;a&gt; &lt;b&gt;", are not XML. */
  private static boolean recognises(Head head) {
    String line = head.firstDataLine();
    return line.startsWith("<")
        && (line.matches("(?i)<([?!]|(\\w+:)?(graphml|gexf|html|svg)).*")
            || head.text().contains("</")
            || head.text().contains("/>"));
  }

  /** Refuses XML that is neither GraphML nor GEXF. */
  static boolean hasRoot(String wanted, Head head, Source source) throws FormatException {
    if (!recognises(head)) {
      return false;
    }
    int at = 0;
    for (Matcher prolog = PROLOG.matcher(head.text());
        prolog.region(at, head.text().length()).lookingAt(); ) {
      at = prolog.end();
    }
    Matcher root = ROOT.matcher(head.text()).region(at, head.text().length());
    String name = root.lookingAt() ? root.group(1).toLowerCase(Locale.ROOT) : "graphml";
    return switch (name) {
      case "graphml", "gexf" -> name.equals(wanted);
      case "html", "head", "body", "div", "p" ->
          throw source.notAGraph(
              0, "This is a web page (HTML), not a graph file. Download the raw file instead.");
      case "graph" ->
          throw source.notAGraph(
              0,
              "This looks like XGMML, which is not supported. In Cytoscape, export the network as GraphML.");
      default ->
          throw source.notAGraph(
              0,
              "This is XML with the root element "
                  + Messages.quote(name)
                  + ", neither GraphML nor GEXF.");
    };
  }

  /** Moves to the next element inside the one at this depth; 0 is the document. */
  public boolean nextWithin(int ancestor) throws IOException {
    while (depth >= ancestor) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  public boolean nextChildOf(int parent) throws IOException {
    while (nextWithin(parent)) {
      if (depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** Reads the text up to the end of the current element. */
  public String text() throws IOException {
    int own = depth;
    String text = leadingText();
    while (depth >= own) {
      advance();
    }
    return text;
  }

  /** Reads text up to the element's end or, as {@link #atElement} then tells, its first child. */
  String leadingText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int event = advance();
        event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT;
        event = advance()) {
      if (event != XMLStreamConstants.COMMENT
          && reader.hasText()
          && text.length() <= Math.max(LONGEST_TEXT, source.limits().labelLength())) {
        text.append(reader.getText());
      }
    }
    return text.toString();
  }

  boolean atElement() {
    return reader.isStartElement();
  }

  private int advance() throws IOException {
    int event;
    input.beginItem(line());
    try {
      event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException malformed) {
      throw explain(malformed);
    } catch (MissingResourceException badDoctype) {
      // The JDK lacks the text of one of its messages.
      throw source.error(0, "The XML has a malformed DOCTYPE.");
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      source.checkDepth(++depth, line());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.ENTITY_REFERENCE
        || (event == XMLStreamConstants.DTD && reader.getText().contains("<!ENTITY"))) {
      throw source.error(line(), "The XML uses an entity of its own, and those are never loaded.");
    }
    return event;
  }

  public int depth() {
    return depth;
  }

  long line() {
    return (long) skippedLines + reader.getLocation().getLineNumber();
  }

  public String name() {
    return withoutPrefix(reader.getLocalName());
  }

  /** The attribute's value, or the empty string. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(find(name), "");
  }

  public String required(String attribute) throws FormatException {
    String value = find(attribute);
    if (value == null) {
      throw source.error(
          line(), "The element <" + name() + "> lacks the attribute " + attribute + ".");
    }
    return value;
  }

  Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      all.put(withoutPrefix(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
    }
    return all;
  }

  private @Nullable String find(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (withoutPrefix(reader.getAttributeLocalName(i)).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return null;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private IOException explain(XMLStreamException malformed) {
    if (malformed.getNestedException() instanceof IOException unreadable) {
      return unreadable;
    }
    String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
    return source.error(
        malformed.getLocation() == null
            ? 0
            : skippedLines + malformed.getLocation().getLineNumber(),
        "The XML is malformed or truncated: " + cause);
  }
}
