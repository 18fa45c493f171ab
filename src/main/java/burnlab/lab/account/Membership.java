package burnlab.lab.account;

import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.model.Account;
import burnlab.store.model.Credential;
import burnlab.store.model.Credential.Purpose;
import java.util.Optional;
import java.util.Set;

/** Who belongs to the lab. People join, and get a new password, only through one-time links. */
public final class Membership {
  private static final int LONGEST_NAME = 50;
  private static final Set<Purpose> LINKS =
      Set.of(Purpose.SETUP, Purpose.INVITATION, Purpose.RESET);

  private final Database database;

  public Membership(Database database) {
    this.database = database;
  }

  /** While there is no admin: the path of a link that creates one, replacing any earlier link. */
  public Optional<String> setupPath() {
    return database.commit(
        store -> {
          store.credentials().all(Purpose.SETUP).forEach(store.credentials()::delete);
          return store.accounts().all().stream().anyMatch(it -> it.admin() && !it.disabled())
              ? Optional.empty()
              : Optional.of(path(Secrets.issue(store, Purpose.SETUP, null, "")));
        });
  }

  /** Returns the link's path. */
  public String invite(Person admin, String forWhom) {
    String label = UserText.name(forWhom);
    return path(
        database.commit(store -> Secrets.issue(store, Purpose.INVITATION, admin.id(), label)));
  }

  public void withdraw(String invitationId) {
    database.change(
        store ->
            store.credentials().all(Purpose.INVITATION).stream()
                .filter(invitation -> invitation.id().equals(invitationId))
                .forEach(store.credentials()::delete));
  }

  /** Revokes the person's sessions and tokens, and returns the path of a link to a new password. */
  public String resetPassword(String accountId) {
    return database.commit(
        store -> {
          Account account = account(store, accountId);
          if (account.disabled()) {
            throw new Refusal(Refusal.Reason.CONFLICT, "Enable " + account.name() + " first.");
          }
          revokeAll(store, account);
          return path(Secrets.issue(store, Purpose.RESET, account.id(), account.name()));
        });
  }

  /** An admin cannot change their own role, so the lab always keeps one. */
  public synchronized void setRole(
      Person admin, String accountId, boolean isAdmin, boolean disabled) {
    if (admin.id().equals(accountId)) {
      throw new Refusal(Refusal.Reason.CONFLICT, "Ask another admin to change your own role.");
    }
    database.change(
        store -> {
          Account account = account(store, accountId);
          store.accounts().setRole(account, isAdmin, disabled);
          if (disabled) {
            revokeAll(store, account);
          }
        });
  }

  public Credential link(String secret) {
    return Secrets.find(database.read(), secret)
        .filter(credential -> LINKS.contains(credential.purpose()))
        .orElseThrow(Membership::deadLink);
  }

  /** Uses up the link to create an account or set its password, and returns a new session. */
  public synchronized String redeem(String secret, String name, String password) {
    Credential link = link(secret);
    String hash = Passwords.hash(password);
    return database.commit(
        store -> {
          if (!store.credentials().delete(link)) {
            throw deadLink();
          }
          if (link.purpose() == Purpose.RESET && link.accountId() != null) {
            return SignIns.setPassword(store, account(store, link.accountId()), hash);
          }
          Account account =
              store.accounts().insert(freeName(store, name), hash, link.purpose() == Purpose.SETUP);
          return Secrets.issue(store, Purpose.SESSION, account.id(), "");
        });
  }

  private static String freeName(Store store, String typed) {
    String name = UserText.nameFrom(typed);
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw Refusal.badInput("A name needs from 1 to " + LONGEST_NAME + " characters.");
    }
    if (name.equalsIgnoreCase(Person.LOCAL.name()) || store.accounts().named(name).isPresent()) {
      throw new Refusal(Refusal.Reason.CONFLICT, "The name \"" + name + "\" is taken.");
    }
    return name;
  }

  private static void revokeAll(Store store, Account account) {
    store.credentials().of(account.id()).forEach(store.credentials()::delete);
  }

  private static Account account(Store store, String id) {
    return store
        .accounts()
        .find(id)
        .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no such person."));
  }

  private static Refusal deadLink() {
    return new Refusal(
        Refusal.Reason.NOT_FOUND, "This link was used or has expired. Ask an admin for a new one.");
  }

  private static String path(String secret) {
    return "/join/" + secret;
  }
}
