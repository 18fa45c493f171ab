package burnlab.web.http;

/** Who may use a route. Every route states one. */
public enum Access {
  EVERYONE,
  /** Members, and visitors too if the item in the path is published. */
  READER,
  MEMBER,
  /** The owner of the item in the path, or an admin. */
  OWNER,
  ADMIN
}
