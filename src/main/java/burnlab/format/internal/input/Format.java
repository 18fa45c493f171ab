package burnlab.format.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A format that can be read. Its reader declares it, and {@code detect.Formats} lists it. */
public final class Format {
  /** Tells from the start of a text whether it is in the format. */
  public interface Recogniser {
    boolean recognises(Head head, Source source) throws IOException;
  }

  /** Reads the whole text, the head included, and hands its graphs to the source. */
  public interface Parser {
    void read(InputStream text, Head head, Source source) throws IOException;
  }

  private final String id;
  private final String title;
  private final List<String> aliases;
  private final boolean guessed;
  private final Recogniser recogniser;
  private final Parser parser;

  private Format(
      String id,
      String title,
      List<String> aliases,
      boolean guessed,
      Recogniser recogniser,
      Parser parser) {
    this.id = id;
    this.title = title;
    this.aliases = aliases;
    this.guessed = guessed;
    this.recogniser = recogniser;
    this.parser = parser;
  }

  /** A format that is read only when asked for, until it is given a recogniser. */
  public static Format of(String id, String title, Parser parser, String... aliases) {
    return new Format(id, title, List.of(aliases), false, (head, source) -> false, parser);
  }

  public Format recognisedBy(Recogniser marker) {
    return new Format(id, title, aliases, false, marker, parser);
  }

  public Format guessedBy(Recogniser shape) {
    return new Format(id, title, aliases, true, shape, parser);
  }

  /** Another name for what the same parser reads. */
  public Format variant(String otherId, String otherTitle, String... otherAliases) {
    return new Format(
        otherId, otherTitle, List.of(otherAliases), guessed, (head, source) -> false, parser);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** Whether this value of the {@code format} option asks for it. */
  public boolean isNamed(String name) {
    return id.equals(name) || aliases.contains(name);
  }

  /** Whether it has no marker of its own, and is told only by the shape of its rows. */
  public boolean guessed() {
    return guessed;
  }

  public boolean recognises(Head head, Source source) throws IOException {
    return recogniser.recognises(head, source);
  }

  public void read(InputStream text, Head head, Source source) throws IOException {
    parser.read(text, head, source);
  }
}
