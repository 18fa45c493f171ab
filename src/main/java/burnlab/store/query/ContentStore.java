package burnlab.store.query;

import static burnlab.store.schema.Tables.CONTENT_CHUNK;
import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.GRAPH_SOURCE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jooq.DSLContext;

/** Bytes of any size, stored once under their hash, in chunks so that they stream. */
public final class ContentStore {
  static final int CHUNK_BYTES = 256 * 1024;

  private final DSLContext sql;

  public ContentStore(DSLContext sql) {
    this.sql = sql;
  }

  /** Bytes that can be read more than once. */
  @FunctionalInterface
  public interface Source {
    InputStream open() throws IOException;
  }

  /** Stores the bytes unless they are there already, and returns their id. */
  public String put(Source source) {
    try {
      String id = hash(source);
      if (!sql.fetchExists(CONTENT_CHUNK, CONTENT_CHUNK.CONTENT_ID.eq(id))) {
        try (InputStream in = source.open()) {
          byte[] bytes = in.readNBytes(CHUNK_BYTES);
          for (int chunk = 0; bytes.length > 0; chunk++, bytes = in.readNBytes(CHUNK_BYTES)) {
            sql.insertInto(CONTENT_CHUNK).values(id, chunk, bytes).execute();
          }
        }
      }
      return id;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws if the bytes are not all there, as when they are deleted meanwhile. */
  public void copy(String id, OutputStream out) {
    MessageDigest digest = sha256();
    try {
      for (int chunk = 0; ; chunk++) {
        byte[] bytes =
            sql.select(CONTENT_CHUNK.BYTES)
                .from(CONTENT_CHUNK)
                .where(CONTENT_CHUNK.CONTENT_ID.eq(id), CONTENT_CHUNK.CHUNK.eq(chunk))
                .fetchOne(CONTENT_CHUNK.BYTES);
        if (bytes == null) {
          break;
        }
        digest.update(bytes);
        out.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!HexFormat.of().formatHex(digest.digest()).equals(id)) {
      throw new IllegalStateException("The stored file " + id + " was deleted, or is damaged.");
    }
  }

  public byte[] bytes(String id) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    copy(id, out);
    return out.toByteArray();
  }

  public void deleteIfUnused(String id) {
    if (!sql.fetchExists(GRAPH, GRAPH.CONTENT_ID.eq(id))
        && !sql.fetchExists(GRAPH_SOURCE, GRAPH_SOURCE.FILE_CONTENT_ID.eq(id))) {
      sql.deleteFrom(CONTENT_CHUNK).where(CONTENT_CHUNK.CONTENT_ID.eq(id)).execute();
    }
  }

  private static String hash(Source source) throws IOException {
    try (InputStream in = source.open()) {
      MessageDigest digest = sha256();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
