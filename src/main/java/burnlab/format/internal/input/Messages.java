package burnlab.format.internal.input;

/** Pieces of the sentences that users read. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  public static String quote(String text) {
    return '"' + shortened(text) + '"';
  }

  public static String shortened(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return shown.replaceAll("\\p{Cc}", " ");
  }

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  public static String edges(long count) {
    return count(count, "edge", "edges");
  }

  public static String vertices(long count) {
    return count(count, "vertex", "vertices");
  }
}
