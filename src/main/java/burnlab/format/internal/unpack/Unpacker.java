package burnlab.format.internal.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.format.FormatException;
import burnlab.format.internal.detect.FormatDetector;
import burnlab.format.internal.detect.OtherFiles;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.numbered.Graph6Reader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens compressed files and archives, layer by layer, within the limits of one input. */
public final class Unpacker {
  private static final int MAX_LAYERS = 8;
  private static final int XZ_MEMORY_KB =
      (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 11);

  private final Map<Integer, CountingStream.Allowance> allowances = new HashMap<>();
  private long entries;

  public void read(InputStream in, Source source, int depth) throws IOException {
    PeekableStream bytes = new PeekableStream(meter(in, source, depth));
    Format chosen = source.chosenFormat();
    if ((chosen == null || chosen == Graph6Reader.FORMAT || chosen == Graph6Reader.SPARSE6)
        && Graph6Reader.recognises(bytes)) {
      if (depth == 0) {
        allowance(source, 0).lift(); // A generator's pipe may be endless, and nothing piles up.
      }
      Graph6Reader.read(bytes, source);
      return;
    }
    String start = new String(bytes.head(512), ISO_8859_1);
    if (start.startsWith("ustar", 257) && start.indexOf('\0') >= 0) {
      readTar(bytes, source, depth + 1);
    } else if (start.startsWith("\u001f\u008b")) {
      read(
          CountingStream.unpacking(
              source,
              () ->
                  GzipCompressorInputStream.builder()
                      .setInputStream(new BufferedInputStream(bytes))
                      .setDecompressConcatenated(true)
                      .get()),
          source,
          depth + 1);
    } else if (start.startsWith("\u00fd7zXZ")) {
      read(
          CountingStream.unpacking(
              source, () -> new XZInputStream(new BufferedInputStream(bytes), XZ_MEMORY_KB)),
          source,
          depth + 1);
    } else if (start.matches("(?s)BZh[1-9](1AY&SY|\\x17rE8P).*")) {
      read(
          CountingStream.unpacking(
              source, () -> new BZip2CompressorInputStream(new BufferedInputStream(bytes), true)),
          source,
          depth + 1);
    } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      readZip(bytes, source, depth + 1);
    } else {
      OtherFiles.refuseByFirstBytes(bytes, source);
      FormatDetector.read(bytes, source);
    }
  }

  private InputStream meter(InputStream in, Source source, int depth) throws FormatException {
    int most = Math.min(MAX_LAYERS, source.limits().nestingDepth());
    if (depth > most) {
      throw source.error(0, "The nesting of archives is deeper than the limit of " + most + ".");
    }
    return new CountingStream(in, allowance(source, depth), source, depth > 0);
  }

  private CountingStream.Allowance allowance(Source source, int depth) {
    return allowances.computeIfAbsent(
        depth, unused -> new CountingStream.Allowance(source.limits().unpackedBytes()));
  }

  private void countEntries(long count, Source source) throws FormatException {
    entries += count;
    if (entries > source.limits().archiveEntries()) {
      throw source.error(
          0,
          "The archive has more entries than the limit of "
              + source.limits().archiveEntries()
              + ".");
    }
  }

  private void readTar(InputStream in, Source source, int depth) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
    Bundle bundle = new Bundle(source, "archive");
    for (TarArchiveEntry entry;
        (entry =
                CountingStream.unpacking(source, () -> Optional.ofNullable(tar.getNextEntry()))
                    .orElse(null))
            != null; ) {
      countEntries(1, source);
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        bundle.addFile(entry.getName(), part -> read(tar, part, depth));
      }
    }
    in.transferTo(OutputStream.nullOutputStream()); // A compressor's checksum comes last.
    bundle.finish();
  }

  /** A zip's directory is at its end, so the file is kept on disk while it is read. */
  private void readZip(InputStream in, Source source, int depth) throws IOException {
    Path copy = Files.createTempFile("burnlab", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      try (ZipFile zip =
          CountingStream.unpacking(source, () -> ZipFile.builder().setPath(copy).get())) {
        List<ZipArchiveEntry> all = Collections.list(zip.getEntriesInPhysicalOrder());
        countEntries(all.size(), source);
        if (zip.getEntry(WorkbookReader.WORKBOOK) != null) {
          WorkbookReader.read(
              name ->
                  zip.getEntry(name) == null
                      ? null
                      : meter(open(zip, zip.getEntry(name), source), source, depth),
              source);
        } else if (zip.getEntry("[Content_Types].xml") != null
            || (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null)) {
          throw source.notAGraph(
              0, "This is an office document, not a graph file. Save a table as .xlsx or CSV.");
        } else {
          readEntries(zip, all, source, depth);
        }
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void readEntries(ZipFile zip, List<ZipArchiveEntry> all, Source source, int depth)
      throws IOException {
    Bundle bundle = new Bundle(source, "archive");
    for (ZipArchiveEntry entry : all) {
      if (!entry.isDirectory() && !entry.isUnixSymlink()) {
        bundle.addFile(
            entry.getName(),
            part -> {
              try (CheckedInputStream content =
                  new CheckedInputStream(open(zip, entry, part), new CRC32())) {
                read(content, part, depth);
                meter(content, part, depth).transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                  throw part.error(0, "The packed data is damaged: its checksum is wrong.");
                }
              }
            });
      }
    }
    bundle.finish();
  }

  private static InputStream open(ZipFile zip, ZipArchiveEntry entry, Source source)
      throws IOException {
    if (entry.getSize() > source.limits().unpackedBytes()) {
      throw source.error(
          0,
          "Unpacked, the input is larger than the limit of "
              + source.limits().unpackedBytes()
              + " bytes.");
    }
    return CountingStream.unpacking(source, () -> zip.getInputStream(entry));
  }
}
