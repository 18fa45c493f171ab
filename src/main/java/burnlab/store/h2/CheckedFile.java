package burnlab.store.h2;

import burnlab.store.model.Content;
import burnlab.store.model.Outage;
import burnlab.store.model.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import javax.sql.DataSource;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/**
 * H2's file, found whole and open for queries without a byte of it being changed. H2 keeps no
 * checksum of a page, so every page is decoded, and files and results are held to their own.
 */
public final class CheckedFile implements AutoCloseable {
  /** A power cut spoils only the writes since the last fsync, which are few. */
  private static final int MAX_WRITES_DROPPED = 20;

  private final Overlay overlay;
  private final DataSource database;
  private final Connection keptOpen;
  private final long writesLost;

  private CheckedFile(Overlay overlay, long writesLost) throws SQLException {
    this.overlay = overlay;
    this.writesLost = writesLost;
    database = H2Source.forChecking(overlay.database());
    keptOpen = database.getConnection();
  }

  /** Something that was stored may be missing or wrong. The message says what was found. */
  public static final class Damaged extends IOException {
    private static final long serialVersionUID = 1;

    Damaged(String finding, @Nullable Throwable cause) {
      super(finding, cause);
    }
  }

  /**
   * Opens the newest state, or throws {@link Damaged}.
   *
   * @throws java.nio.channels.OverlappingFileLockException if a server has the file open
   */
  public static CheckedFile open(Path file) throws IOException {
    CheckedFile checked = open(file, List.of(), new ArrayList<>());
    if (checked.writesLost > 0) {
      checked.close();
      throw new Damaged("its newest changes cannot be read", null);
    }
    return checked;
  }

  /** The newest state that passes the check, though later ones were written. */
  public static CheckedFile salvage(Path file) throws IOException {
    List<Long> dropped = new ArrayList<>();
    for (int writes = 0; ; writes++) {
      try {
        return open(file, List.copyOf(dropped), dropped);
      } catch (Damaged damage) {
        if (writes == MAX_WRITES_DROPPED) {
          throw damage;
        }
      }
    }
  }

  /** Opens the file without the chunks at {@code hidden}, and lists the newest in {@code tried}. */
  private static CheckedFile open(Path file, List<Long> hidden, List<Long> tried)
      throws IOException {
    Overlay overlay = new Overlay(file);
    AutoCloseable opened = overlay;
    try {
      hidden.forEach(overlay::blank);
      ChunkScan.Versions versions = ChunkScan.repairHeader(overlay.database() + DataFile.SUFFIX);
      versions.chunks().stream()
          .filter(chunk -> chunk.version >= versions.opened())
          .forEach(chunk -> tried.add(chunk.block));
      CheckedFile checked = new CheckedFile(overlay, versions.written() - versions.opened());
      opened = checked;
      checked.readEverything();
      return checked;
    } catch (Exception | AssertionError | OutOfMemoryError e) {
      try {
        opened.close();
      } catch (Exception alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw diagnose(e, overlay.failure());
    }
  }

  /** Garbage can make H2 throw anything, so it is damage unless the machine is to blame. */
  private static IOException diagnose(Throwable thrown, @Nullable IOException diskFailure) {
    if (diskFailure != null) {
      return diskFailure;
    }
    if (Outage.behind(thrown).filter(Outage::memoryIsShort).isPresent()) {
      return new IOException("Java's heap is too small to check it. Raise -Xmx.");
    }
    return new Damaged(
        thrown instanceof Damaged
            ? String.valueOf(thrown.getMessage())
            : "part of it cannot be read",
        thrown);
  }

  /** Leads H2 to the newest state. Only for a file that passed the check, or was just made. */
  public static void prepareForWriting(Path file) {
    ChunkScan.repairHeader(file.toString());
  }

  /** Copies the file as it is on disk. */
  public void copyTo(Path copy) throws IOException {
    overlay.copyOriginalTo(copy);
  }

  public DataSource database() {
    return database;
  }

  private void readEverything() throws SQLException, IOException {
    MVStore store = H2Source.storeOf(keptOpen);
    for (String name : store.getMapNames()) {
      int id = Integer.parseInt(store.getMetaMap().get("name." + name), 16);
      MVMap<Object, Object> map = store.getMap(id);
      for (Cursor<?, ?> entries = map == null ? null : map.cursor(null);
          entries != null && entries.hasNext(); ) {
        entries.next();
      }
    }
    try (Statement statement = keptOpen.createStatement()) {
      statement.execute("set lazy_query_execution true");
      if (hasTable("content_chunk")) {
        checkContents(statement, hasTable("loose_content"));
      }
      if (hasTable("run_result")) {
        checkResults(statement);
      }
    }
  }

  private boolean hasTable(String name) throws SQLException {
    try (ResultSet found = keptOpen.getMetaData().getTables(null, "public", name, null)) {
      return found.next();
    }
  }

  private static void checkContents(Statement statement, boolean mayBeLoose)
      throws SQLException, IOException {
    String settled =
        mayBeLoose ? "where content_id not in (select content_id from loose_content) " : "";
    try (ResultSet chunk =
        statement.executeQuery(
            "select content_id, bytes from content_chunk "
                + settled
                + "order by content_id, chunk")) {
      for (boolean more = chunk.next(); more; ) {
        String id = chunk.getString(1);
        Sha256 hash = new Sha256();
        for (; more && chunk.getString(1).equals(id); more = chunk.next()) {
          hash.add(chunk.getBytes(2));
        }
        if (!Content.fits(id, hash)) {
          throw new Damaged("the stored file " + id + " fails its checksum", null);
        }
      }
    }
  }

  private static void checkResults(Statement statement) throws SQLException, IOException {
    try (ResultSet result = statement.executeQuery("select gzipped_json from run_result")) {
      while (result.next()) {
        try (InputStream json = new GZIPInputStream(result.getBinaryStream(1))) {
          json.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (overlay) {
      keptOpen.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
