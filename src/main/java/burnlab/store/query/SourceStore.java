package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH_SOURCE;
import static java.util.stream.Collectors.toMap;

import burnlab.store.model.Source;
import burnlab.store.schema.tables.records.GraphSourceRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** Queries on where graphs came from. */
public final class SourceStore {
  private final DSLContext sql;

  public SourceStore(DSLContext sql) {
    this.sql = sql;
  }

  /** Records the source unless this person has given an equal one, and returns it as listed. */
  public Source add(String graphId, String ownerId, Source source) {
    List<GraphSourceRecord> equal =
        rowsOf(graphId).stream()
            .filter(it -> numbered(0, read(it)).equals(numbered(0, source)))
            .toList();
    if (equal.stream().anyMatch(it -> it.getOwnerId().equals(ownerId))) {
      return read(equal.get(0));
    }
    GraphSourceRecord row = sql.newRecord(GRAPH_SOURCE);
    row.setWriteId(PendingWrites.current(sql));
    row.setGraphId(graphId);
    row.setOwnerId(ownerId);
    row.setCreatedAt(ItemStore.now());
    if (source.file() != null) {
      row.setFileName(source.file().name());
      row.setFileContentId(source.file().contentId());
      row.setFileMember(source.file().member());
    }
    row.setParentGraphId(source.parentGraphId());
    row.setDetails(StoredJson.write(source.details()));
    row.insert();
    return equal.isEmpty() ? numbered(row.getSeq(), source) : read(equal.get(0));
  }

  /** Records another reading of the same file that gave the same graph. */
  public Source replace(Source source, Source.Details details) {
    sql.update(GRAPH_SOURCE)
        .set(GRAPH_SOURCE.DETAILS, StoredJson.write(details))
        .where(GRAPH_SOURCE.SEQ.eq(source.seq()))
        .execute();
    return new Source(source.seq(), source.file(), source.parentGraphId(), details);
  }

  /** Oldest first, and each once, however many people gave it. Every graph has at least one. */
  public List<Source> of(String graphId) {
    Map<Source, Source> distinct = new LinkedHashMap<>();
    rowsOf(graphId).stream()
        .map(SourceStore::read)
        .forEach(it -> distinct.putIfAbsent(numbered(0, it), it));
    return List.copyOf(distinct.values());
  }

  private List<GraphSourceRecord> rowsOf(String graphId) {
    return sql.selectFrom(GRAPH_SOURCE)
        .where(GRAPH_SOURCE.GRAPH_ID.eq(graphId), visible())
        .orderBy(GRAPH_SOURCE.SEQ)
        .fetch();
  }

  /** The oldest source of each of these graphs, by the graph's id. */
  public Map<String, Source> firstOfEach(List<String> graphIds) {
    return sql.selectFrom(GRAPH_SOURCE)
        .where(GRAPH_SOURCE.GRAPH_ID.in(graphIds), visible())
        .orderBy(GRAPH_SOURCE.SEQ)
        .collect(toMap(GraphSourceRecord::getGraphId, SourceStore::read, (first, later) -> first));
  }

  /** The ids of the gadgets made from this graph. */
  public List<String> derivedFrom(String graphId) {
    return sql.selectDistinct(GRAPH_SOURCE.GRAPH_ID)
        .from(GRAPH_SOURCE)
        .where(GRAPH_SOURCE.PARENT_GRAPH_ID.eq(graphId))
        .fetch(GRAPH_SOURCE.GRAPH_ID);
  }

  public boolean holdsSeveralGraphs(Source.File file) {
    return sql.fetchExists(
        GRAPH_SOURCE,
        GRAPH_SOURCE.FILE_CONTENT_ID.eq(file.contentId()),
        GRAPH_SOURCE.FILE_MEMBER.ne(file.member()));
  }

  private Condition visible() {
    return PendingWrites.visibleTo(sql, GRAPH_SOURCE.WRITE_ID);
  }

  private static Source numbered(long seq, Source source) {
    return new Source(seq, source.file(), source.parentGraphId(), source.details());
  }

  private static Source read(GraphSourceRecord row) {
    Source.File file =
        row.getFileContentId() == null
            ? null
            : new Source.File(row.getFileName(), row.getFileContentId(), row.getFileMember());
    Source.Details details = StoredJson.read(row.getDetails(), Source.Details.class);
    return new Source(row.getSeq(), file, row.getParentGraphId(), details);
  }
}
