package burnlab.web.account;

import burnlab.store.model.Credential;
import burnlab.web.view.Form;

/** The form behind a one-time link. */
public record JoinView(Credential link, Form form) {
  public boolean reset() {
    return link.purpose() == Credential.Purpose.RESET;
  }

  public String title() {
    return switch (link.purpose()) {
      case SETUP -> "Create the admin";
      case RESET -> "Set a new password";
      default -> "Join the lab";
    };
  }
}
