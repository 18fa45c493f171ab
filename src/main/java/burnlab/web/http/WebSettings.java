package burnlab.web.http;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the app listens and how it is reached.
 *
 * @param accounts forced on unless both the host and the base URL are loopback addresses
 * @param baseUrl the scheme, host and port that people use, where a proxy stands in between
 */
public record WebSettings(String host, int port, boolean accounts, @Nullable String baseUrl) {
  // Names are not resolved: a foreign name that points at loopback is the attack.
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

  public WebSettings {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("The port must be from 0 to 65535, not " + port + ".");
    }
    baseUrl = baseUrl == null || baseUrl.isBlank() ? null : origin(baseUrl);
    accounts |= !loopback(host) || (baseUrl != null && !loopback(URI.create(baseUrl).getHost()));
  }

  static boolean loopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  boolean https() {
    return baseUrl != null && baseUrl.startsWith("https:");
  }

  /** The URL as a browser writes it in an Origin header. */
  private static String origin(String url) {
    String normal = url.strip().toLowerCase(Locale.ROOT);
    try {
      if (normal.matches("https?://[^/?#@]+/?") && new URI(normal).getHost() != null) {
        return normal.replaceFirst(normal.startsWith("https") ? "(:443)?/?$" : "(:80)?/?$", "");
      }
    } catch (URISyntaxException malformed) {
      // Refused below, like any other wrong shape.
    }
    throw new IllegalArgumentException(
        "The base URL must look like https://burnlab.example.org, with no path, not \""
            + url
            + "\".");
  }
}
