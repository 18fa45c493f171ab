package burnlab.web.view;

import burnlab.lab.Lab;
import burnlab.lab.item.Items;
import burnlab.store.Store;
import burnlab.store.model.Item;
import java.util.List;

/**
 * An item with its owner's name and its tags.
 *
 * @param graphsWithheld from visitors, if the item may be open to them
 */
public record About(
    Item item, String owner, List<String> tags, boolean onlyAdminMayDelete, int graphsWithheld) {
  public static About of(Lab lab, Item item) {
    Store store = lab.read();
    return new About(
        item,
        store.items().ownerNames().getOrDefault(item.ownerId(), ""),
        store.tags().of(item),
        Items.onlyAdminMayDelete(store, item),
        lab.items().open(item.kind(), item.id()) ? lab.items().graphsWithheld(item) : 0);
  }

  /** Whether this reader may have all of the item's graphs. */
  public boolean givesGraphs(Page page) {
    return page.member() || graphsWithheld == 0;
  }
}
