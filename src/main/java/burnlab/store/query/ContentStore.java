package burnlab.store.query;

import static burnlab.store.schema.Tables.ATTACHMENT;
import static burnlab.store.schema.Tables.CONTENT_CHUNK;
import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.GRAPH_SOURCE;
import static burnlab.store.schema.Tables.LOOSE_CONTENT;
import static burnlab.store.schema.Tables.PENDING_WRITE;
import static org.jooq.impl.DSL.exists;
import static org.jooq.impl.DSL.not;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectOne;

import burnlab.store.model.Content;
import burnlab.store.model.Sha256;
import burnlab.store.schema.tables.records.LooseContentRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Record2;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.impl.DSL;

/**
 * Files, encoded graphs, proofs and layouts: each is stored once, in chunks so that it streams.
 * Whatever a row refers to is whole. All other content is listed as loose, until it is swept away.
 */
public final class ContentStore {
  /** Any number that no other user of PostgreSQL's advisory locks takes. */
  private static final long LOCK = 0x6275726e6c6162L;

  private static final int CHUNKS_IN_BATCH = (int) (Batches.MAX_BYTES / Content.CHUNK_BYTES);

  private final DSLContext sql;

  public ContentStore(DSLContext sql) {
    this.sql = sql;
  }

  /**
   * Adds the chunks that are missing, and returns the id. The transaction must then refer to it.
   */
  public String put(Content content) {
    lock("pg_advisory_xact_lock_shared");
    if (sql.fetchCount(CONTENT_CHUNK, CONTENT_CHUNK.CONTENT_ID.eq(content.id()))
        < content.chunks()) {
      for (int number = 0; number < content.chunks(); number++) {
        putChunk(content, number);
      }
    }
    return content.id();
  }

  /** Keeps the content from the sweep for as long as this transaction's write is open. */
  public void claim(Content content) {
    lock("pg_advisory_xact_lock_shared");
    sql.insertInto(LOOSE_CONTENT, LOOSE_CONTENT.CONTENT_ID, LOOSE_CONTENT.WRITE_ID)
        .values(content.id(), PendingWrites.current(sql))
        .execute();
  }

  /** Ends the claims of a write that succeeds, whose content is therefore whole. */
  public void unclaim(String writeId) {
    sql.update(LOOSE_CONTENT)
        .setNull(LOOSE_CONTENT.WRITE_ID)
        .where(LOOSE_CONTENT.WRITE_ID.eq(writeId))
        .execute();
  }

  /** For content that has been claimed. */
  public void putChunk(Content content, int number) {
    if (!sql.fetchExists(CONTENT_CHUNK, chunk(content.id(), number))) {
      var insert =
          sql.insertInto(CONTENT_CHUNK).values(content.id(), number, content.chunk(number));
      // Another process may be storing the same bytes.
      (sql.family() == SQLDialect.POSTGRES ? insert.onConflictDoNothing() : insert).execute();
    }
  }

  /** Throws if the bytes are not all there, as when they are deleted meanwhile. */
  public void copy(String id, OutputStream out) {
    if (!copyWhole(id, out)) {
      throw new IllegalStateException("The stored file " + id + " was deleted, or is damaged.");
    }
  }

  private boolean copyWhole(String id, OutputStream out) {
    Sha256 hash = new Sha256();
    for (int number = 0; ; number++) {
      byte[] bytes =
          sql.select(CONTENT_CHUNK.BYTES)
              .from(CONTENT_CHUNK)
              .where(chunk(id, number))
              .fetchOne(CONTENT_CHUNK.BYTES);
      if (bytes == null) {
        return Content.fits(id, hash);
      }
      try {
        hash.watching(out).write(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public byte[] bytes(String id) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    copy(id, out);
    return out.toByteArray();
  }

  /** Leaves to the sweep the content whose references are about to be deleted. */
  void release(Select<Record1<String>> ids) {
    sql.insertInto(LOOSE_CONTENT, LOOSE_CONTENT.CONTENT_ID).select(ids).execute();
  }

  public boolean anyLoose() {
    return sql.fetchExists(LOOSE_CONTENT, not(claimed()));
  }

  /** Deletes a batch of the chunks that nothing refers to. */
  public void sweepSome() {
    lock("pg_advisory_xact_lock");
    long bytes = 0;
    for (LooseContentRecord loose :
        sql.selectFrom(LOOSE_CONTENT).where(not(claimed())).limit(Batches.MAX_ROWS).fetch()) {
      String id = loose.getContentId();
      // A write that failed may have begun to replace content that a faulty backup had lost.
      boolean unwanted =
          !referenced(id)
              || (loose.getWriteId() != null && !copyWhole(id, OutputStream.nullOutputStream()));
      if (unwanted && !sql.fetchExists(LOOSE_CONTENT, LOOSE_CONTENT.CONTENT_ID.eq(id), claimed())) {
        bytes += deleteSome(id);
      }
      if (bytes >= Batches.MAX_BYTES) {
        return;
      }
      loose.delete();
    }
  }

  /** Returns the bytes deleted, which are fewer than a batch only if no more are left. */
  private long deleteSome(String id) {
    Map<Integer, Integer> sizes =
        sql.select(
                CONTENT_CHUNK.CHUNK,
                DSL.field("octet_length({0})", Integer.class, CONTENT_CHUNK.BYTES))
            .from(CONTENT_CHUNK)
            .where(CONTENT_CHUNK.CONTENT_ID.eq(id))
            .limit(CHUNKS_IN_BATCH)
            .fetchMap(Record2::value1, Record2::value2);
    sizes
        .keySet()
        .forEach(number -> sql.deleteFrom(CONTENT_CHUNK).where(chunk(id, number)).execute());
    return sizes.size() == CHUNKS_IN_BATCH
        ? Batches.MAX_BYTES
        : sizes.values().stream().mapToLong(it -> it).sum();
  }

  /**
   * Deletes the content that fails its checksum, as what an interrupted commit left in a backup
   * does.
   *
   * @return the ids of the graphs that needed it
   */
  public List<String> deleteIncomplete() {
    List<String> graphIds = new ArrayList<>();
    for (String id :
        sql.selectDistinct(CONTENT_CHUNK.CONTENT_ID)
            .from(CONTENT_CHUNK)
            .fetch(CONTENT_CHUNK.CONTENT_ID)) {
      if (!copyWhole(id, OutputStream.nullOutputStream())) {
        graphIds.addAll(
            sql.fetchValues(
                select(GRAPH.ID)
                    .from(GRAPH)
                    .where(GRAPH.CONTENT_ID.eq(id))
                    .union(
                        select(GRAPH_SOURCE.GRAPH_ID)
                            .from(GRAPH_SOURCE)
                            .where(GRAPH_SOURCE.FILE_CONTENT_ID.eq(id)))));
        for (boolean more = true; more; ) {
          more = deleteSome(id) > 0;
        }
      }
    }
    return graphIds;
  }

  private boolean referenced(String id) {
    return sql.fetchExists(ATTACHMENT, ATTACHMENT.CONTENT_ID.eq(id))
        || sql.fetchExists(GRAPH, GRAPH.CONTENT_ID.eq(id))
        || sql.fetchExists(GRAPH_SOURCE, GRAPH_SOURCE.FILE_CONTENT_ID.eq(id));
  }

  private static Condition claimed() {
    return exists(
        selectOne()
            .from(PENDING_WRITE)
            .where(PENDING_WRITE.ID.eq(LOOSE_CONTENT.WRITE_ID), PENDING_WRITE.ABANDONED.isFalse()));
  }

  private static Condition chunk(String id, int number) {
    return CONTENT_CHUNK.CONTENT_ID.eq(id).and(CONTENT_CHUNK.CHUNK.eq(number));
  }

  /** Keeps the sweep and those who store apart until the commit. H2 has one writer anyway. */
  private void lock(String function) {
    if (sql.family() == SQLDialect.POSTGRES) {
      sql.execute("select " + function + "(" + LOCK + ")");
    }
  }
}
