package burnlab.store.model;

import java.time.Instant;

/** What graphs, runs and experiments have in common. A run's name may be empty. */
public record Item(
    Kind kind,
    String id,
    String name,
    String notes,
    String ownerId,
    boolean published,
    Instant createdAt) {

  /** A new, unpublished item with a fresh id. */
  public static Item create(Kind kind, String name, String ownerId) {
    return new Item(kind, Ids.next(), name, "", ownerId, false, Instant.now());
  }

  public String path() {
    return kind.path(id);
  }
}
