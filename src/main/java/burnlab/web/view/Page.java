package burnlab.web.view;

import burnlab.lab.request.Person;
import burnlab.store.model.Item;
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

  public String permalink(Item item) {
    return origin + item.path();
  }
}
