package burnlab.lab.request;

import burnlab.store.model.Item;

/** A member of the lab. */
public record Person(String id, String name, boolean admin) {
  /** Whoever uses an instance without logins. */
  public static final Person LOCAL = new Person("local", "this machine", true);

  /** Owns the jobs that the lab starts by itself, which only an admin may cancel. */
  public static final Person LAB = new Person("", "Burnlab", false);

  /** Whether this person may cancel, edit, publish or delete the item. */
  public boolean mayChange(Item item) {
    return admin || id.equals(item.ownerId());
  }
}
