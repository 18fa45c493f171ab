package burnlab.format;

/** Pieces of the sentences that users read. */
final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static String edges(long count) {
    return count(count, "edge", "edges");
  }

  static String vertices(long count) {
    return count(count, "vertex", "vertices");
  }
}
