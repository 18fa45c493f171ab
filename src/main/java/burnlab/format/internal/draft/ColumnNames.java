package burnlab.format.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names of columns and attributes usually mean. */
public final class ColumnNames {
  public record Ends(int source, int target) {}

  private static final List<List<String>> PAIRS =
      Stream.of(
              "source target",
              "source destination",
              "source dest",
              "source sink",
              "src dst",
              "src dest",
              "src tgt",
              "src trg",
              "src target",
              "from to",
              "origin destination",
              "origin dest",
              "start end",
              "tail head",
              "parent child",
              "sender receiver",
              "sender recipient",
              "subject object",
              "ego alter",
              "home away",
              "winner loser",
              "citing cited",
              "follower followee",
              "init term",
              "von nach",
              "quelle ziel",
              "origen destino",
              "u v",
              "i j")
          .map(pair -> List.of(pair.split(" ")))
          .toList();
  private static final Pattern NOT_A_VERTEX =
      Pattern.compile(
          ".*(time|date|year|lat|lon|lng|type|weight|score|goal|points|^age$|^count$|^rank$|^size$|degree|value|price|port$|^[xy]$).*");
  private static final Pattern KIND_OF_VERTEX =
      Pattern.compile(
          "(node|vertex|vertices|id|name|label|user|person|people|friend|actor|author|character|city|station|airport|gene|protein|item|movie|hero|follower|neighbou?r|member|group|employee|manager|page|paper|team|player|country|word|event|club|company|film|product|tag)s?(id|name)?[12ab]?");
  private static final List<String> LENGTHS =
      List.of("length", "len", "distance", "dist", "weight", "cost", "value", "w");
  private static final Pattern NOT_A_LENGTH =
      Pattern.compile(
          "|.*id|.*(key|index|stamp|date|year|type|label|name|class|kind|category|group|layer|colou?r|sign|directed|unnamed).*|t|ts|time|no|nr|row|edge|[xy][12]?");

  private static final Pattern DISTANCE =
      Pattern.compile(
          "(length|len|distance|dist|cost|km|(kilo)?met(er|re)|mile|feet|duration|(travel)?time|minute|hour|l\u00e4nge|entfernung|distanz|distancia|longueur)s?");
  private static final Pattern COUNT =
      Pattern.compile("(count|cnt|n|num|number|freq|frequency|times|occurrence|cooccurrence)s?");
  private static final Pattern RANK_OR_CATEGORY =
      Pattern.compile(
          "(rank|ranking|rating|order|priority|level|grade|class|category|type|code|status|flag|chapter|book|volume|season|episode|scene|page|section|round|wave|period|quarter|month|week|weekday|day|cluster|community|zone|total|vote|goal|lane)s?");

  private ColumnNames() {}

  /** The lower-case words of a name such as "FromNodeId" or "Distance (km)". */
  private static List<String> words(String name) {
    String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " ");
    return Stream.of(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  public static String plain(String name) {
    return String.join("", words(name));
  }

  /** The two columns whose names say that they hold the ends of edges. */
  public static Optional<Ends> ends(List<String> names) {
    if (names.size() > 200) {
      return Optional.empty();
    }
    List<String> plain = names.stream().map(ColumnNames::plain).toList();
    for (List<String> pair : PAIRS) {
      if (plain.containsAll(pair)) {
        return Optional.of(new Ends(plain.indexOf(pair.get(0)), plain.indexOf(pair.get(1))));
      }
    }
    List<List<String>> pairs = new ArrayList<>(PAIRS.subList(0, PAIRS.size() - 2));
    pairs.addAll(List.of(List.of("1", "2"), List.of("a", "b")));
    for (List<String> pair : pairs) {
      Optional<Ends> found = endsThatDifferIn(pair.get(0), pair.get(1), names, plain);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Two names that differ in one word only, as "from_id" and "to_id" or "node1" and "node2" do. */
  private static Optional<Ends> endsThatDifferIn(
      String one, String other, List<String> names, List<String> plain) {
    for (int source = 0; source < names.size(); source++) {
      String name = plain.get(source);
      String rest =
          name.startsWith(one)
              ? name.substring(one.length())
              : name.endsWith(one) ? name.substring(0, name.length() - one.length()) : "";
      boolean isWord =
          words(names.get(source)).contains(one)
              || KIND_OF_VERTEX.matcher(rest).matches()
              || one.length() > 4;
      int target = Math.max(plain.indexOf(other + rest), plain.indexOf(rest + other));
      if (isWord
          && target >= 0
          && target != source
          && rest.matches(".*\\p{L}.*")
          && !NOT_A_VERTEX.matcher(rest).matches()) {
        return Optional.of(new Ends(source, target));
      }
    }
    return Optional.empty();
  }

  public static boolean namesAKindOfVertex(String name) {
    return KIND_OF_VERTEX.matcher(plain(name)).matches();
  }

  public static boolean namesARelation(String name) {
    return plain(name).matches("rel(ation(ship)?)?(type)?|type|kind|predicate|interaction");
  }

  /** How sure it is that this name means a length: 0 is surest, and -1 is not at all. */
  public static int lengthRank(String name) {
    int exact = LENGTHS.indexOf(plain(name));
    if (exact >= 0) {
      return exact;
    }
    List<String> words = words(name);
    return words.contains("id") || words.contains("unit") || endsInCountOrCategory(words)
        ? -1
        : IntStream.range(0, LENGTHS.indexOf("value"))
            .filter(
                rank ->
                    words.contains(LENGTHS.get(rank)) || words.contains(LENGTHS.get(rank) + "s"))
            .map(rank -> LENGTHS.size() + rank)
            .findFirst()
            .orElse(-1);
  }

  /** The last word says what a column is: a "cost rank" is a rank. */
  private static boolean endsInCountOrCategory(List<String> words) {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return !words.contains("per")
        && (COUNT.matcher(last).matches() || RANK_OR_CATEGORY.matcher(last).matches());
  }

  public static boolean isSurelyALength(String name) {
    return hasWord(name, DISTANCE) && !endsInCountOrCategory(words(name));
  }

  /** Whether 0 in such a column may well say that there is no edge. */
  public static boolean measuresATie(String name) {
    return hasWord(name, COUNT)
        || plain(name)
            .matches(
                "weight|w|value|(is|has|are)?(edge|link(ed)?|tie|connect(ed|ion)|adjacen(t|cy)|friends?)|strength|present|exists");
  }

  public static boolean isACountOrCategory(String name) {
    return !isSurelyALength(name) && (hasWord(name, COUNT) || hasWord(name, RANK_OR_CATEGORY));
  }

  private static boolean hasWord(String name, Pattern word) {
    return words(name).stream().anyMatch(word.asMatchPredicate());
  }

  public static boolean mayBeALength(String name) {
    return !NOT_A_LENGTH.matcher(plain(name)).matches() && !isACountOrCategory(name);
  }
}
