package burnlab.store;

import burnlab.store.query.AccountStore;
import burnlab.store.query.AttachmentStore;
import burnlab.store.query.ContentStore;
import burnlab.store.query.CredentialStore;
import burnlab.store.query.Deletions;
import burnlab.store.query.ExperimentRuns;
import burnlab.store.query.ExperimentStore;
import burnlab.store.query.GraphStore;
import burnlab.store.query.ItemStore;
import burnlab.store.query.PendingWrites;
import burnlab.store.query.QueueStore;
import burnlab.store.query.RunSearch;
import burnlab.store.query.RunStore;
import burnlab.store.query.SetStore;
import burnlab.store.query.SourceStore;
import burnlab.store.query.TagStore;
import org.jooq.DSLContext;

/** The queries of every aggregate, on the pool or inside one transaction. */
public record Store(DSLContext sql) {
  public ContentStore contents() {
    return new ContentStore(sql);
  }

  public GraphStore graphs() {
    return new GraphStore(sql);
  }

  public SetStore sets() {
    return new SetStore(sql);
  }

  public SourceStore sources() {
    return new SourceStore(sql);
  }

  public AttachmentStore attachments() {
    return new AttachmentStore(sql);
  }

  public Deletions deletions() {
    return new Deletions(sql);
  }

  PendingWrites pendingWrites() {
    return new PendingWrites(sql);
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
