package burnlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** PostgreSQL's password apart from the URL, in which "+", "&" and "%" would need escaping. */
final class PasswordFlag {
  @Option(
      names = "--database-password",
      paramLabel = "SECRET",
      showDefaultValue = Visibility.NEVER,
      description = "PostgreSQL's password as it is. Best given as BURNLAB_DATABASE_PASSWORD.")
  @Nullable String password;

  String addTo(String url) {
    return password == null
        ? url
        : url + (url.contains("?") ? "&" : "?") + "password=" + URLEncoder.encode(password, UTF_8);
  }
}
