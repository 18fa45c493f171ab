package burnlab.lab.experiment.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.request.Refusal;
import burnlab.store.model.Sha256;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An uploaded archive whose files match its checksums. Nothing in it is unpacked to disk. */
final class ArchiveFiles implements Closeable {
  /** The most that is read into memory at once: the manifest, or one run. */
  private static final int LARGEST_PIECE =
      (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 64);

  private static final Pattern CHECKSUM = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

  private final ZipFile zip;
  private final Set<String> checked = new HashSet<>();
  private String folder = "";
  private long unpacked;

  /** What is done with each line of a file. */
  @FunctionalInterface
  interface LineReader {
    void read(byte[] line) throws IOException;
  }

  ArchiveFiles(Path file) throws IOException {
    try {
      zip = new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException | EOFException e) {
      throw Refusal.badInput(
          "It is not a zip file, or was cut off. Use the archive from an experiment's page.");
    }
  }

  void check(long mostBytes) throws IOException {
    // Unpacking an archive and packing its folder again puts everything one level down.
    String manifest =
        zip.stream()
            .map(ZipEntry::getName)
            .filter(
                name ->
                    name.equals(ArchiveFormat.MANIFEST)
                        || name.endsWith("/" + ArchiveFormat.MANIFEST))
            .min(Comparator.comparingInt(String::length))
            .orElseThrow(
                () ->
                    Refusal.badInput(
                        "It has no "
                            + ArchiveFormat.MANIFEST
                            + ", so it is no experiment's archive."));
    folder = manifest.substring(0, manifest.length() - ArchiveFormat.MANIFEST.length());
    checked.add(ArchiveFormat.CHECKSUMS);
    eachLine(
        ArchiveFormat.CHECKSUMS,
        line -> {
          Matcher entry = CHECKSUM.matcher(new String(line, UTF_8).strip());
          if (!entry.matches()) {
            throw Refusal.badInput("Expected a SHA-256 checksum and a file's name.");
          }
          if (!entry.group(1).equals(checksum(entry.group(2), mostBytes))) {
            throw Refusal.badInput(
                entry.group(2)
                    + " does not match its checksum: it was changed or damaged after the export.");
          }
          checked.add(entry.group(2));
        });
  }

  private String checksum(String name, long mostBytes) throws IOException {
    Sha256 hash = new Sha256();
    OutputStream hashed = hash.watching(OutputStream.nullOutputStream());
    byte[] buffer = new byte[8192];
    try (InputStream in = zip.getInputStream(entry(name))) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        hashed.write(buffer, 0, read);
        unpacked += read;
        if (unpacked > mostBytes) {
          throw new Refusal(
              Refusal.Reason.TOO_LARGE,
              "It unpacks to more than this instance's limit of " + (mostBytes >> 20) + " MB.");
        }
      }
    }
    return hash.hex();
  }

  InputStream open(String name) throws IOException {
    ZipEntry entry = entry(name);
    if (!checked.contains(name)) {
      throw Refusal.badInput(name + " has no checksum in " + ArchiveFormat.CHECKSUMS + ".");
    }
    return zip.getInputStream(entry);
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = zip.getEntry(folder + name);
    if (entry == null) {
      throw Refusal.badInput("The file " + name + " is missing.");
    }
    return entry;
  }

  byte[] bytes(String name) throws IOException {
    try (InputStream in = open(name)) {
      byte[] bytes = in.readNBytes(LARGEST_PIECE + 1);
      refuseBeyondPiece(bytes.length);
      return bytes;
    }
  }

  /** A refusal from {@code reader} is passed on with the file and the line in front. */
  void eachLine(String name, LineReader reader) throws IOException {
    try (InputStream in = new BufferedInputStream(open(name))) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int number = 1, next = in.read(); next >= 0; number++, next = in.read()) {
        try {
          for (line.reset(); next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
            refuseBeyondPiece(line.size());
          }
          reader.read(line.toByteArray());
        } catch (Refusal | IllegalArgumentException rejection) {
          throw at(name + ", line " + number, rejection);
        }
      }
    }
  }

  static Refusal at(String place, Exception rejection) {
    Refusal refusal = Refusal.of(rejection);
    return new Refusal(refusal.reason(), place + ": " + refusal.getMessage());
  }

  private static void refuseBeyondPiece(int bytes) {
    if (bytes > LARGEST_PIECE) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE, "It is larger than " + (LARGEST_PIECE >> 20) + " MB.");
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
