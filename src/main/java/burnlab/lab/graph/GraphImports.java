package burnlab.lab.graph;

import burnlab.format.ImportOptions;
import burnlab.format.ImportedGraph;
import burnlab.format.upload.UploadReader;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.request.UserText;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.model.Content;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Adds graphs to the lab. An upload is stored whole or not at all. */
public final class GraphImports {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final Database database;
  private final Graphs graphs;
  private final Caps caps;

  public GraphImports(Database database, Graphs graphs, Caps caps) {
    this.graphs = graphs;
    this.database = database;
    this.caps = caps;
  }

  /** The graphs of one upload; several of them share {@code tag}. */
  public record Batch(List<Added> graphs, @Nullable String tag) {}

  /**
   * Reads and stores every graph in the files.
   *
   * @param title names a single graph, or tags a collection; blank to go by the file's name
   * @param tables is shown each table before it is read, in case it is then refused
   */
  public Batch upload(
      Job job,
      List<Upload> files,
      Source.Options options,
      String title,
      Consumer<Source.Table> tables)
      throws IOException {
    job.reserveUpTo(Estimates.ofReading(files.stream().mapToLong(Upload::size).sum()));
    if (!belongTogether(files)) {
      return store(job, files, options, title, tables);
    }
    try (Upload archive = zip(files)) {
      return store(job, List.of(archive), options, title, tables);
    }
  }

  /** A table of nodes or of coordinates means nothing without its edges. */
  private static boolean belongTogether(List<Upload> files) {
    return files.size() > 1
        && files.stream().map(Upload::name).distinct().count() == files.size()
        && files.stream().anyMatch(file -> UploadReader.suggestsVertexData(file.name()));
  }

  private static Upload zip(List<Upload> files) throws IOException {
    Upload main =
        files.stream()
            .filter(file -> !UploadReader.suggestsVertexData(file.name()))
            .findFirst()
            .orElse(files.get(0));
    Upload archive = Upload.empty(main.name() + ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive.path()))) {
      for (Upload file : files) {
        ZipEntry entry = new ZipEntry(file.name());
        entry.setTime(0); // The same files give the same bytes, which are stored once.
        zip.putNextEntry(entry);
        Files.copy(file.path(), zip);
      }
    } catch (IOException failure) {
      archive.close();
      throw failure;
    }
    return archive;
  }

  private Batch store(
      Job job,
      List<Upload> files,
      Source.Options options,
      String title,
      Consumer<Source.Table> tables) {
    String name = UserText.name(title);
    List<Consumer<GraphWrite>> additions = new ArrayList<>();
    for (Upload file : files) {
      Content content = Content.of(file.path(), 0, file.size());
      int first = additions.size();
      read(
          job,
          file,
          options,
          tables,
          (found, table) -> {
            int member = additions.size() - first;
            refuseBeyondCap(additions.size() + 1);
            PreparedGraph graph = prepare(found.name(), found, options, table);
            Source source =
                new Source(
                    0, new Source.File(file.name(), content.id(), member), null, graph.details());
            additions.add(write -> write.add(graph, source, member == 0 ? content : null));
          });
    }
    String tag = additions.size() == 1 ? null : collectionTag(name, files);
    return graphs.add(
        job,
        write -> {
          additions.forEach(addition -> addition.accept(write));
          if (tag != null) {
            write.tagAll(tag);
          }
          return new Batch(
              write.commit(
                  (store, added) -> {
                    if (tag == null && !name.isEmpty() && added.get(0).created()) {
                      store.items().describe(added.get(0).graph().item(), name, "");
                    }
                  }),
              tag);
        });
  }

  /**
   * Reads a graph's original file with other options. If that gives another graph, the earlier one
   * stays as it is. If its owner gets the same graph, they have settled how the file is to be read.
   */
  public Added reread(Job job, StoredGraph graph, Source source, Source.Options options)
      throws IOException {
    Source.File file = source.file();
    if (file == null) {
      throw Refusal.badInput("This graph did not come from a file.");
    }
    // Other options may skip other sheets, so a graph is sought by its name before its place.
    String name = Objects.requireNonNullElse(source.details().name(), graph.name());
    Map<Boolean, PreparedGraph> byName = new HashMap<>();
    int[] count = {0};
    try (Upload original = Upload.empty(file.name())) {
      try (OutputStream out = Files.newOutputStream(original.path())) {
        database.read().contents().copy(file.contentId(), out);
      }

      job.reserveUpTo(Estimates.ofReading(original.size()));
      read(
          job,
          original,
          options,
          table -> {},
          (found, table) -> {
            boolean named = found.name().equals(name);
            if (count[0]++ == file.member() || (named && !byName.containsKey(true))) {
              byName.put(named, prepare(found.name() + suffix(options), found, options, table));
            }
          });
    }
    boolean placeTells =
        source.details().name() == null
            || (count[0] == 1 && !database.read().sources().holdsSeveralGraphs(file));
    PreparedGraph wanted = byName.getOrDefault(true, placeTells ? byName.get(false) : null);
    if (wanted == null) {
      throw Refusal.badInput("Read this way, the file no longer holds " + graph.name() + ".");
    }
    if (wanted.is(graph)) {
      // Reading someone else's file again is no way to become a source of their graph.
      return new Added(
          graph,
          job.owner().mayChange(graph.item())
              ? database.commit(store -> store.sources().replace(source, wanted.details()))
              : source,
          false);
    }
    return graphs.add(
        job,
        write -> {
          write.add(wanted, new Source(0, file, null, wanted.details()), null);
          // The file is certain to be kept only while the earlier graph is.
          return write
              .commit((store, added) -> Graphs.requireAll(store, Stream.of(graph.id())))
              .get(0);
        });
  }

  private void read(
      Job job,
      Upload file,
      Source.Options options,
      Consumer<Source.Table> tables,
      BiConsumer<ImportedGraph, Source.@Nullable Table> each) {
    Map<String, Source.Table> tableOf = new HashMap<>();
    try (InputStream in = file.open(job::check)) {
      ImportOptions parsed = ImportOptions.parse(options.byName());

      UploadReader.read(
          in,
          file.name(),
          parsed,
          caps.limits(),
          found -> each.accept(found, tableOf.remove(found.name())),
          preview -> {
            Source.Table table =
                new Source.Table(
                    preview.lines().stream()
                        .map(line -> new Source.Line(line.number(), line.cells()))
                        .toList(),
                    preview.headerLine(),
                    preview.ends());
            tableOf.put(preview.name(), table);
            tables.accept(table);
          });
    } catch (IOException | IllegalArgumentException rejection) {
      job.check();
      throw Refusal.of(rejection);
    }
  }

  private static PreparedGraph prepare(
      String name, ImportedGraph found, Source.Options options, Source.@Nullable Table table) {
    Source.Details details =
        new Source.Details(
            found.format(),
            options,
            found.notes(),
            found.warnings(),
            found.lengthChoices(),
            PreparedGraph.firstEdges(found.graph()),
            found.name(),
            PreparedGraph.lengths(found.graph(), found.lengths()),
            table);
    return new PreparedGraph(name, found.graph(), details);
  }

  private void refuseBeyondCap(int graphs) {
    if (graphs > caps.graphsPerUpload()) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "An upload can hold at most "
              + caps.graphsPerUpload()
              + " graphs. The command \"burnlab solve\" streams any number.");
    }
  }

  private static String collectionTag(String title, List<Upload> files) {
    if (!title.isEmpty()) {
      return UserText.tagFrom(title);
    }
    return files.size() == 1
        ? UserText.tagFrom(files.get(0).name())
        : "upload " + TIME.format(LocalDateTime.now(ZoneOffset.UTC));
  }

  private static String suffix(Source.Options options) {
    List<String> given = new ArrayList<>();
    if (!options.format().isBlank()) {
      given.add("as " + options.format());
    }
    if (!options.lengths().isBlank()) {
      given.add("lengths: " + options.lengths());
    }
    if (!options.scale().isBlank()) {
      given.add("scale " + options.scale());
    }
    if (!options.ends().isBlank()) {
      given.add("ends: " + options.ends());
    }
    if (!options.labels().isBlank()) {
      given.add("labels: " + options.labels());
    }
    if (options.component().equalsIgnoreCase("largest")) {
      given.add("largest component");
    }
    return given.isEmpty() ? "" : " (" + String.join(", ", given) + ")";
  }
}
