package burnlab.lab.request;

import java.util.List;
import java.util.regex.Pattern;

/** Checks the names, notes and tags that people type. */
public final class UserText {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_NOTES = 10_000;
  private static final int LONGEST_TAG = 60;
  private static final int MAX_TAGS = 30;
  private static final Pattern COMMA = Pattern.compile(",");

  private UserText() {}

  public static String name(String typed) {
    return atMost(LONGEST_NAME, "A name", oneLine(typed));
  }

  public static String notes(String typed) {
    return atMost(LONGEST_NOTES, "Notes", typed.replace("\r\n", "\n").replace('\0', ' ').strip());
  }

  /** Tags separated by commas. */
  public static List<String> tags(String typed) {
    List<String> tags =
        COMMA
            .splitAsStream(typed)
            .map(tag -> atMost(LONGEST_TAG, "A tag", oneLine(tag)))
            .filter(tag -> !tag.isEmpty())
            .distinct()
            .toList();
    if (tags.size() > MAX_TAGS) {
      throw Refusal.badInput("Use at most " + MAX_TAGS + " tags, not " + tags.size() + ".");
    }
    return tags;
  }

  /** A name taken from a file, shortened rather than refused. */
  public static String nameFrom(String found) {
    return shorten(oneLine(found), LONGEST_NAME);
  }

  public static String tagFrom(String found) {
    return shorten(oneLine(found.replace(',', ' ')), LONGEST_TAG);
  }

  private static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(length - 1)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}", " ").strip();
  }

  private static String atMost(int length, String what, String text) {
    if (text.length() > length) {
      throw Refusal.badInput(
          what + " can have at most " + length + " characters, not " + text.length() + ".");
    }
    return text;
  }
}
