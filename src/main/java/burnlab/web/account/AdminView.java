package burnlab.web.account;

import burnlab.lab.request.Caps;
import burnlab.store.backup.DailyBackups;
import burnlab.store.model.Account;
import burnlab.store.model.Credential;
import java.util.List;

/** The admin's page; {@code linkPath} is empty unless a one-time link was just made. */
public record AdminView(
    List<Account> people,
    List<Credential> invitations,
    String linkPath,
    Caps caps,
    DailyBackups.State backups) {}
