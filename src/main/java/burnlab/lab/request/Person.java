package burnlab.lab.request;

import burnlab.store.model.Item;

/** A member of the lab. */
public record Person(String id, String name, boolean admin) {
  /** Whoever uses an instance without logins. */
  public static final Person LOCAL = new Person("local", "this machine", true);

  /** Whether this person may cancel, edit, publish or delete the item. */
  public boolean mayChange(Item item) {
    return admin || id.equals(item.ownerId());
  }
}
