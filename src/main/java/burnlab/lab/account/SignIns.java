package burnlab.lab.account;

import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.model.Account;
import burnlab.store.model.Credential;
import burnlab.store.model.Credential.Purpose;
import com.github.benmanes.caffeine.cache.Ticker;
import java.util.Optional;

/** What a member does with their own account: sessions, API tokens and the password. */
public final class SignIns {
  private final Database database;
  private final Throttle throttle = new Throttle(Ticker.systemTicker());

  public SignIns(Database database) {
    this.database = database;
  }

  /** Whom a session or token belongs to, if it is valid and they are not disabled. */
  public Optional<Person> identify(Purpose purpose, String secret) {
    Store store = database.read();
    return Secrets.find(store, secret)
        .filter(credential -> credential.purpose() == purpose)
        .map(Credential::accountId)
        .flatMap(store.accounts()::find)
        .filter(account -> !account.disabled())
        .map(account -> new Person(account.id(), account.name(), account.admin()));
  }

  /** Returns a new session. */
  public String signIn(String name, String password, String address) {
    Account account = check(UserText.nameFrom(name), password, address);
    return database.commit(store -> Secrets.issue(store, Purpose.SESSION, account.id(), ""));
  }

  public void signOut(String session) {
    database.change(store -> Secrets.find(store, session).ifPresent(store.credentials()::delete));
  }

  /** Ends all the person's sessions, and returns a new one. */
  public String changePassword(Person person, String current, String next, String address) {
    Account account = check(person.name(), current, address);
    String hash = Passwords.hash(next);
    return database.commit(store -> setPassword(store, account, hash));
  }

  static String setPassword(Store store, Account account, String hash) {
    store.accounts().setPasswordHash(account, hash);
    store.credentials().of(account.id()).stream()
        .filter(it -> it.purpose() == Purpose.SESSION || it.purpose() == Purpose.RESET)
        .forEach(store.credentials()::delete);
    return Secrets.issue(store, Purpose.SESSION, account.id(), "");
  }

  /** Returns the token, which cannot be shown again. */
  public String createToken(Person person, String label) {
    String name = UserText.name(label);
    return database.commit(store -> Secrets.issue(store, Purpose.TOKEN, person.id(), name));
  }

  public void revoke(Person person, String credentialId) {
    database.change(
        store ->
            store.credentials().of(person.id()).stream()
                .filter(credential -> credential.id().equals(credentialId))
                .forEach(store.credentials()::delete));
  }

  private Account check(String name, String password, String address) {
    throttle.attempt(name, address);
    Store store = database.read();
    Account account = store.accounts().named(name).filter(it -> !it.disabled()).orElse(null);
    if (account == null) {
      Passwords.pretendToCheck();
    } else if (Passwords.match(password, store.accounts().passwordHash(account))) {
      throttle.succeeded(name, address);
      return account;
    }
    throw new Refusal(Refusal.Reason.NOT_SIGNED_IN, "That name and password do not match.");
  }
}
