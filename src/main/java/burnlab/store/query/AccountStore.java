package burnlab.store.query;

import static burnlab.store.schema.Tables.ACCOUNT;

import burnlab.store.model.Account;
import burnlab.store.model.Ids;
import burnlab.store.schema.tables.records.AccountRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.DSLContext;

/** Queries on accounts. */
public final class AccountStore {
  private final DSLContext sql;

  public AccountStore(DSLContext sql) {
    this.sql = sql;
  }

  public Account insert(String name, String passwordHash, boolean admin) {
    AccountRecord row =
        new AccountRecord(
            Ids.next(), name, ItemStore.now(), login(name), passwordHash, admin, false);
    sql.insertInto(ACCOUNT).set(row).execute();
    return read(row);
  }

  public Optional<Account> find(String id) {
    return sql.selectFrom(ACCOUNT)
        .where(ACCOUNT.ID.eq(id), ACCOUNT.LOGIN.isNotNull())
        .fetchOptional(AccountStore::read);
  }

  /** Ignores letter case. */
  public Optional<Account> named(String name) {
    return sql.selectFrom(ACCOUNT)
        .where(ACCOUNT.LOGIN.eq(login(name)))
        .fetchOptional(AccountStore::read);
  }

  public List<Account> all() {
    return sql.selectFrom(ACCOUNT)
        .where(ACCOUNT.LOGIN.isNotNull())
        .orderBy(ACCOUNT.LOGIN)
        .fetch(AccountStore::read);
  }

  public String passwordHash(Account account) {
    return sql.fetchSingle(ACCOUNT, ACCOUNT.ID.eq(account.id())).getPasswordHash();
  }

  public void setPasswordHash(Account account, String hash) {
    sql.update(ACCOUNT)
        .set(ACCOUNT.PASSWORD_HASH, hash)
        .where(ACCOUNT.ID.eq(account.id()))
        .execute();
  }

  public void setRole(Account account, boolean admin, boolean disabled) {
    sql.update(ACCOUNT)
        .set(ACCOUNT.ADMIN, admin)
        .set(ACCOUNT.DISABLED, disabled)
        .where(ACCOUNT.ID.eq(account.id()))
        .execute();
  }

  private static String login(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Account read(AccountRecord row) {
    return new Account(row.getId(), row.getName(), row.getAdmin(), row.getDisabled());
  }
}
