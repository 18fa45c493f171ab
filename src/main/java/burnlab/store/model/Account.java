package burnlab.store.model;

/** A person who can sign in, unless disabled. */
public record Account(String id, String name, boolean admin, boolean disabled) {}
