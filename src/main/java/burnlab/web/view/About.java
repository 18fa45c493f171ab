package burnlab.web.view;

import burnlab.lab.item.Items;
import burnlab.store.Store;
import burnlab.store.model.Item;
import java.util.List;

/** An item with its owner's name and its tags. */
public record About(Item item, String owner, List<String> tags, boolean onlyAdminMayDelete) {
  public static About of(Store store, Item item) {
    String owner = store.items().ownerNames().getOrDefault(item.ownerId(), "");
    return new About(item, owner, store.tags().of(item), Items.onlyAdminMayDelete(store, item));
  }
}
