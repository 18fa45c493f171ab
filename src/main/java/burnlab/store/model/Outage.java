package burnlab.store.model;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * The disk, the heap or the database fails, through no fault of the request. The message is for
 * people.
 */
public final class Outage extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String FULL_DISK =
      "The disk is full, so this could not be stored. What was stored before is safe. Free some"
          + " space and try again.";
  private static final String SHORT_OF_MEMORY =
      "Burnlab ran out of memory for this. Try again when it is less busy, or raise Java's -Xmx.";
  private static final String UNREACHABLE = "The database is not answering. Try again in a moment.";

  public Outage(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public static Outage fullDisk() {
    return new Outage(FULL_DISK, null);
  }

  /** The outage that led to this exception, if one did. */
  public static Optional<Outage> behind(Throwable thrown) {
    boolean unreachable = false;
    for (Throwable cause : causesOf(thrown)) {
      if (cause instanceof Outage outage) {
        return Optional.of(outage);
      }
      if (cause instanceof OutOfMemoryError) {
        return Optional.of(new Outage(SHORT_OF_MEMORY, thrown));
      }
      String state = cause instanceof SQLException e ? String.valueOf(e.getSQLState()) : "";
      String message = String.valueOf(cause.getMessage());
      // Java has no exception of its own for a full disk.
      if (state.equals("53100")
          || (cause instanceof IOException
              && message.matches(
                  "(?is).*(no space left|not enough space|quota exceeded|file too large).*"))) {
        return Optional.of(new Outage(FULL_DISK, thrown));
      }
      unreachable |=
          state.startsWith("08")
              || state.startsWith("57P")
              || cause instanceof SQLTransientConnectionException
              || cause instanceof SQLNonTransientConnectionException;
    }
    return unreachable ? Optional.of(new Outage(UNREACHABLE, thrown)) : Optional.empty();
  }

  /** With the suppressed ones, since H2 hides a failed write behind the closing that follows it. */
  private static List<Throwable> causesOf(Throwable thrown) {
    List<Throwable> causes = new ArrayList<>(ExceptionUtils.getThrowableList(thrown));
    for (int i = 0; i < causes.size(); i++) {
      for (Throwable suppressed : causes.get(i).getSuppressed()) {
        ExceptionUtils.getThrowableList(suppressed).stream()
            .filter(it -> !causes.contains(it))
            .forEach(causes::add);
      }
    }
    return causes;
  }

  /** The cause in a few words, for the log. */
  public static String describe(Throwable thrown) {
    return behind(thrown).map(Outage::getMessage).orElse(thrown.toString());
  }

  public boolean memoryIsShort() {
    return getMessage().equals(SHORT_OF_MEMORY);
  }

  public boolean diskIsFull() {
    return getMessage().equals(FULL_DISK);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
