package burnlab.store.backup;

import burnlab.store.model.Outage;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * The backups that Burnlab takes by itself: daily ones, and one before each upgrade.
 *
 * @param mark ends the names of this lab's files, since labs in PostgreSQL may share a folder
 */
public record BackupFolder(Path path, String mark) {
  static final String DAILY = "daily";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  public record Saved(Path file, String kind, Instant time, long bytes) {}

  /** Oldest first. Files with other names are people's own, and are left alone. */
  public List<Saved> all() {
    return files()
        .flatMap(file -> saved(file).stream())
        .sorted(Comparator.comparing(Saved::time))
        .toList();
  }

  List<Saved> all(String kind) {
    return all().stream().filter(it -> it.kind().equals(kind)).toList();
  }

  public Optional<Saved> latest() {
    return all().stream().reduce((earlier, later) -> later);
  }

  /** The name for a new backup. What a killed process left half written is cleared away. */
  public Path next(String kind, Instant time) throws IOException {
    createPrivately(path);
    for (File part :
        files().filter(file -> name("-\\d+\\.part").matcher(file.getName()).matches()).toList()) {
      Files.deleteIfExists(part.toPath());
    }
    return path.resolve(kind + "-" + TIME.format(time) + mark + ".zip");
  }

  /** Returns the new backup, or instead the latest of its kind if that holds the same rows. */
  public Path saveUnlessSaved(String kind, Instant time, DataSource database, Backup.Guard guard)
      throws IOException {
    Path last = all(kind).stream().map(Saved::file).reduce((earlier, later) -> later).orElse(null);
    Path file = next(kind, time);
    Backup.write(database, file, guard);
    if (last == null || last.equals(file) || !sameTables(last, file)) {
      return file;
    }
    Files.delete(file);
    return last;
  }

  private static boolean sameTables(Path earlier, Path later) {
    try (Restore one = Restore.open(earlier);
        Restore other = Restore.open(later)) {
      return one.checksums().equals(other.checksums());
    } catch (IOException damaged) {
      return false; // One that has rotted stands for nothing.
    }
  }

  private Pattern name(String ending) {
    return Pattern.compile(
        "(daily|schema-\\d+)-(\\d+-\\d+)" + Pattern.quote(mark + ".zip") + ending);
  }

  private Stream<File> files() {
    return Stream.ofNullable(path.toFile().listFiles()).flatMap(Stream::of);
  }

  private Optional<Saved> saved(File file) {
    Matcher name = name("").matcher(file.getName());
    try {
      return name.matches()
          ? Optional.of(
              new Saved(
                  file.toPath(),
                  name.group(1),
                  TIME.parse(name.group(2), Instant::from),
                  file.length()))
          : Optional.empty();
    } catch (DateTimeParseException notOurs) {
      return Optional.empty();
    }
  }

  public static String now() {
    return TIME.format(Instant.now());
  }

  /** The folder will hold password hashes and unpublished work. */
  public static void createPrivately(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    try {
      Files.createDirectories(folder);
      if (posix(folder)) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (IOException e) {
      String why = Files.exists(folder) ? "it is a file" : e.toString();
      throw new Outage("Cannot create the folder " + folder + ": " + why, e);
    }
  }

  /** Makes a rename in the folder outlast a power cut. Windows cannot open a folder to do so. */
  public static void sync(Path folder) throws IOException {
    if (posix(folder)) {
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
    }
  }

  private static boolean posix(Path folder) {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
