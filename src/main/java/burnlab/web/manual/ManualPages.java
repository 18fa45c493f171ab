package burnlab.web.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.request.Refusal;
import burnlab.web.http.Access;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves every file of {@code docs/}, which the build puts on the class path. */
public final class ManualPages {
  private static final String FOLDER = "/manual";
  private static final String FIRST = "terms";

  /** The chapters for each kind of reader, in order. */
  private static final List<Map.Entry<String, List<String>>> READERS =
      List.of(
          Map.entry(
              "With a graph",
              List.of(FIRST, "app", "cli", "formats", "pictures", "studies", "experiments", "api")),
          Map.entry(
              "Behind the answers",
              List.of("proofs", "best", "algorithms", "reductions", "benchmarks")),
          Map.entry("Running a lab", List.of("running", "upgrading")),
          Map.entry("Changing the code", List.of("code")));

  /** A chapter, with all of them for the table of contents. */
  public record View(Chapter chapter, List<Part> contents) {}

  /** The chapters for one kind of reader. */
  public record Part(String title, List<Chapter> chapters) {}

  private record Manual(List<Part> parts, Map<String, byte[]> files) {}

  private @Nullable Manual manual;

  public void addTo(Routes routes) {
    routes.get(FOLDER, Access.EVERYONE, ctx -> Views.seeOther(ctx, FOLDER + "/" + FIRST));
    routes.get(FOLDER + "/{name}", Access.EVERYONE, this::show);
  }

  private void show(Context ctx) throws IOException, URISyntaxException {
    String name = ctx.pathParam("name");
    Manual all = manual();
    for (Chapter chapter : all.parts().stream().flatMap(it -> it.chapters().stream()).toList()) {
      if (chapter.name().equals(name)) {
        Views.render(ctx, "manual", new View(chapter, all.parts()));
        return;
      }
    }
    byte[] file = all.files().get(name);
    if (file == null) {
      throw new Refusal(Refusal.Reason.NOT_FOUND, "The manual has no page \"" + name + "\".");
    }
    String type = ContentType.mimeTypeByExtension(name.substring(name.lastIndexOf('.') + 1));
    boolean image = type != null && type.startsWith("image/");
    ctx.contentType(image ? type : "text/plain; charset=utf-8").result(file);
  }

  /** Read at the first visit, so that the server starts no later for it. */
  private synchronized Manual manual() throws IOException, URISyntaxException {
    if (manual == null) {
      URL first =
          Objects.requireNonNull(
              ManualPages.class.getResource(FOLDER + "/" + FIRST + Chapter.EXTENSION));
      if (first.openConnection() instanceof JarURLConnection inJar) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
          manual = read(jar.getPath(FOLDER));
        }
      } else {
        manual = read(Path.of(first.toURI()).resolveSibling("."));
      }
    }
    return manual;
  }

  private static Manual read(Path folder) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file : entries.filter(Files::isRegularFile).toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    Function<String, Chapter> chapter =
        name ->
            Chapter.parse(
                name + Chapter.EXTENSION,
                new String(Objects.requireNonNull(files.get(name + Chapter.EXTENSION)), UTF_8));
    return new Manual(
        READERS.stream()
            .map(it -> new Part(it.getKey(), it.getValue().stream().map(chapter).toList()))
            .toList(),
        files);
  }
}
