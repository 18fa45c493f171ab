package burnlab.web.item;

import burnlab.store.model.Item;
import burnlab.web.view.Form;

/** The form for an item's name, notes and tags. */
public record EditView(Item item, Form form) {}
