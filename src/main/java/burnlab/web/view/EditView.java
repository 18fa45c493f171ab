package burnlab.web.view;

import burnlab.store.model.Item;

/** The form for an item's name, notes and tags. */
public record EditView(Item item, Form form) {}
