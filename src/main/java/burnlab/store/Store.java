package burnlab.store;

import org.jooq.DSLContext;

/** The queries of every aggregate, on the pool or inside one transaction. */
public record Store(DSLContext sql) {
  public ContentStore contents() {
    return new ContentStore(sql);
  }

  public GraphStore graphs() {
    return new GraphStore(sql);
  }

  public SourceStore sources() {
    return new SourceStore(sql);
  }

  public RunStore runs() {
    return new RunStore(sql);
  }

  public RunSearch runSearch() {
    return new RunSearch(sql);
  }

  public ExperimentStore experiments() {
    return new ExperimentStore(sql);
  }

  public ExperimentRuns runsOf(String experimentId) {
    return new ExperimentRuns(sql, experimentId);
  }

  public QueueStore queue() {
    return new QueueStore(sql);
  }

  public ItemStore items() {
    return new ItemStore(sql);
  }

  public AccountStore accounts() {
    return new AccountStore(sql);
  }

  public CredentialStore credentials() {
    return new CredentialStore(sql);
  }

  public TagStore tags() {
    return new TagStore(sql);
  }
}
