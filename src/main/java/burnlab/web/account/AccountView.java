package burnlab.web.account;

import burnlab.store.model.Credential;
import burnlab.web.view.Form;
import java.util.List;

/** A member's own page; {@code newToken} is empty unless one was just made. */
public record AccountView(List<Credential> credentials, String newToken, Form form) {
  public List<Credential> all(Credential.Purpose purpose) {
    return credentials.stream().filter(credential -> credential.purpose() == purpose).toList();
  }
}
