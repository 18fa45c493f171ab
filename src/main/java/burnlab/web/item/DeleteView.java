package burnlab.web.item;

import burnlab.store.model.Item;
import java.util.List;

/** The question before deleting, with what would go. */
public record DeleteView(Item item, List<String> losses) {}
