package burnlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Instance;
import burnlab.web.RouteTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a release keeps working. If this fails, keep the release's files. */
@ParameterizedClass
@MethodSource("burnlab.release.Release#all")
class ReleasedInterfaceTest {
  private final Release release;

  ReleasedInterfaceTest(Release release) {
    this.release = release;
  }

  @Test
  void theLibraryIsOnlyAddedTo() throws IOException {
    List<String> then = lines("library.txt");
    Set<String> now = LibrarySignatures.current();
    assertThat(then)
        .filteredOn(fact -> !now.contains(fact) && !fact.contains(LibrarySignatures.REQUIRES))
        .as("removed or changed")
        .isEmpty();
    assertThat(now)
        .filteredOn(fact -> fact.contains(LibrarySignatures.REQUIRES) && !then.contains(fact))
        .filteredOn(fact -> then.contains(fact.replaceFirst(" .*", LibrarySignatures.EXTENSIBLE)))
        .as("new abstract methods")
        .isEmpty();
  }

  @Test
  void everyFlagIsKeptAndNoneBecomesRequired() throws IOException {
    List<String> then = lines("flags.txt");
    Set<String> now = Flags.current();
    assertThat(then)
        .filteredOn(fact -> !now.contains(fact) && !fact.endsWith(Flags.REQUIRED))
        .as("removed or changed")
        .isEmpty();
    assertThat(now)
        .filteredOn(fact -> fact.endsWith(Flags.REQUIRED) && !then.contains(fact))
        .filteredOn(fact -> then.contains(fact.replaceFirst(" (-|argument ).*", "")))
        .as("newly required")
        .isEmpty();
  }

  @Test
  void everyRouteAndJsonFieldIsKept(@TempDir Path data, @TempDir Path scratch) throws IOException {
    Set<String> now = new HashSet<>();
    try (Instance instance = new Instance(data)) {
      for (String route : RouteTable.of(instance.lab())) {
        now.addAll(List.of(route, route.replace(" EVERYONE", " MEMBER"))); // A route may open up.
      }
      for (String field : JsonFields.of(instance.client(), scratch)) {
        now.addAll(List.of(field, field.replaceFirst(": \\w+$", ""))); // Null may become a value.
      }
    }
    for (String file : List.of("routes.txt", "fields.txt")) {
      assertThat(lines(file))
          .filteredOn(fact -> !now.contains(fact))
          .as("removed or changed")
          .isEmpty();
    }
  }

  /** A lab that is past a number never runs a migration that takes it later. */
  @Test
  void itsMigrationsAreUnchangedAndNewOnesComeAfterThem() throws IOException {
    assertThat(MigrationFiles.current()).startsWith(lines("migrations.txt").toArray(String[]::new));
  }

  private List<String> lines(String file) throws IOException {
    List<String> lines = Files.readAllLines(release.file(file));
    assertThat(lines).as(file).isNotEmpty();
    return lines;
  }
}
