package burnlab.cli;

import burnlab.store.Location;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the lab is kept. */
final class DatabaseFlags {
  @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
  Path data = Path.of("burnlab-data");

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      showDefaultValue = Visibility.NEVER,
      description = "PostgreSQL instead of H2 in the data folder.")
  @Nullable String url;

  @Mixin PasswordFlag password;

  Location location() {
    return new Location(data, url == null ? null : password.addTo(url));
  }
}
