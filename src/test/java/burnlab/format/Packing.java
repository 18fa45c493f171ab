package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Makes compressed files, archives and workbooks. */
final class Packing {
  static final class Entry {
    final String name;
    final byte[] content;

    Entry(String name, byte[] content) {
      this.name = name;
      this.content = content;
    }
  }

  private Packing() {}

  static Entry entry(String name, String text) {
    return new Entry(name, text.getBytes(UTF_8));
  }

  /** The method is gz, bzip2 or xz. */
  static byte[] compressed(String method, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Entry... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Entry entry : entries) {
        ZipEntry header = new ZipEntry(entry.name);
        header.setTime(1_700_000_000_000L);
        out.putNextEntry(header);
        out.write(entry.content);
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Entry... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      for (Entry entry : entries) {
        TarArchiveEntry header = new TarArchiveEntry(entry.name);
        header.setSize(entry.content.length);
        header.setModTime(0);
        out.putArchiveEntry(header);
        out.write(entry.content);
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /** A workbook with sheets One and Two, given as row elements. Cell style 1 is a date. */
  static byte[] workbook(List<String> sharedStrings, String one, String two) throws IOException {
    return zip(
        entry(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/></sheets></workbook>"),
        entry(
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/1.xml'/><Relationship Id='b' Target='/xl/worksheets/2.xml'/></Relationships>"),
        entry(
            "xl/sharedStrings.xml",
            "<sst><si>" + String.join("</si><si>", sharedStrings) + "</si></sst>"),
        entry(
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>"),
        entry("xl/worksheets/1.xml", "<worksheet><sheetData>" + one + "</sheetData></worksheet>"),
        entry("xl/worksheets/2.xml", "<worksheet><sheetData>" + two + "</sheetData></worksheet>"));
  }

  /** A row of numbers and inline texts. */
  static String row(Object... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (Object cell : cells) {
      row.append(
          cell instanceof Number
              ? "<c><v>" + cell + "</v></c>"
              : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return row + "</row>";
  }
}
