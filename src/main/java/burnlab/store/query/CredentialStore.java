package burnlab.store.query;

import static burnlab.store.schema.Tables.CREDENTIAL;

import burnlab.store.model.Credential;
import burnlab.store.model.Credential.Purpose;
import burnlab.store.schema.tables.records.CredentialRecord;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** Queries on sessions, tokens and one-time links. Expired ones are never found. */
public final class CredentialStore {
  private final DSLContext sql;

  public CredentialStore(DSLContext sql) {
    this.sql = sql;
  }

  public void insert(Credential credential, String secretHash) {
    sql.deleteFrom(CREDENTIAL).where(CREDENTIAL.EXPIRES_AT.le(ItemStore.now())).execute();
    CredentialRecord row =
        new CredentialRecord(
            credential.id(),
            secretHash,
            credential.purpose().name(),
            credential.accountId(),
            credential.label(),
            credential.createdAt().atOffset(ZoneOffset.UTC),
            credential.expiresAt() == null
                ? null
                : credential.expiresAt().atOffset(ZoneOffset.UTC));
    sql.insertInto(CREDENTIAL).set(row).execute();
  }

  public Optional<Credential> withHash(String secretHash) {
    return valid(CREDENTIAL.SECRET_HASH.eq(secretHash)).stream().findFirst();
  }

  public List<Credential> of(String accountId) {
    return valid(CREDENTIAL.ACCOUNT_ID.eq(accountId));
  }

  public List<Credential> all(Purpose purpose) {
    return valid(CREDENTIAL.PURPOSE.eq(purpose.name()));
  }

  /** Returns whether it was still there, so that only one request can use a one-time link. */
  public boolean delete(Credential credential) {
    return sql.deleteFrom(CREDENTIAL).where(CREDENTIAL.ID.eq(credential.id())).execute() == 1;
  }

  private List<Credential> valid(Condition which) {
    return sql.selectFrom(CREDENTIAL)
        .where(which, CREDENTIAL.EXPIRES_AT.isNull().or(CREDENTIAL.EXPIRES_AT.gt(ItemStore.now())))
        .orderBy(CREDENTIAL.CREATED_AT.desc())
        .fetch(
            row ->
                new Credential(
                    row.getId(),
                    Purpose.valueOf(row.getPurpose()),
                    row.getAccountId(),
                    row.getLabel(),
                    row.getCreatedAt().toInstant(),
                    row.getExpiresAt() == null ? null : row.getExpiresAt().toInstant()));
  }
}
