package burnlab.web.view;

import burnlab.lab.request.Person;
import burnlab.store.model.Item;
import burnlab.store.query.Audience;
import org.jspecify.annotations.Nullable;

/**
 * What every page knows about the request.
 *
 * @param person null for a visitor
 * @param accounts whether this instance has logins
 * @param origin the scheme and host that permalinks start with
 */
public record Page(
    @Nullable Person person, boolean accounts, String csrfToken, String path, String origin) {

  public boolean member() {
    return person != null;
  }

  public boolean mayChange(Item item) {
    return person != null && person.mayChange(item);
  }

  /** Who is looking at this item. */
  public Audience audience(Item item) {
    return member() ? Audience.MEMBERS : Audience.visitorsOf(item);
  }

  public String permalink(Item item) {
    return origin + item.path();
  }
}
