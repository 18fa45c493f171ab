package burnlab.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.store.model.Listing;
import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Builds the URLs that hold a list's state. */
public final class Links {
  private Links() {}

  /** Leaves out empty values. */
  public static String to(String path, Map<String, String> query) {
    String encoded =
        new TreeMap<>(query)
            .entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> encode(entry.getKey()) + "=" + encode(entry.getValue()))
                .collect(Collectors.joining("&"));
    return encoded.isEmpty() ? path : path + "?" + encoded;
  }

  /** The same list with one value changed, from its first page unless that value is the page. */
  public static String changing(String path, Listing listing, String name, String value) {
    Map<String, String> query = new TreeMap<>(listing.values());
    query.remove("page");
    query.put(name, value);
    return to(path, query);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
