package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A small file and what reading it must give, from {@code src/test/resources/formats}. There, a
 * line {@code ==== title | option=value} starts a specimen, and lines {@code ---> kind: text} end
 * it. The kinds are a format's id with the spelled graph, {@code note}, {@code warning} and {@code
 * error}. In the file, → stands for a tab.
 */
record Specimen(String title, ImportOptions options, String text, List<String> expectations) {
  private static final List<String> COLLECTIONS =
      List.of(
          "edge-lists",
          "tables",
          "matrices",
          "numbered",
          "structured",
          "json",
          "doubts",
          "programs",
          "collections");

  static List<Specimen> all() throws IOException {
    List<Specimen> specimens = new ArrayList<>();
    for (String collection : COLLECTIONS) {
      try (InputStream in = Specimen.class.getResourceAsStream("/formats/" + collection + ".txt")) {
        String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        for (String block : text.substring("==== ".length()).split("(?m)^==== ", -1)) {
          specimens.add(parse(block));
        }
      }
    }
    return specimens;
  }

  private static Specimen parse(String block) {
    int body = block.indexOf('\n') + 1;
    List<String> heading = List.of(block.substring(0, body - 1).split(" \\| ", -1));
    Map<String, String> options = new HashMap<>();
    for (String option : heading.subList(1, heading.size())) {
      int equals = option.indexOf('=');
      options.put(option.substring(0, equals), option.substring(equals + 1));
    }
    List<String> parts = List.of(block.substring(body).split("(?m)^---> ", -1));
    return new Specimen(
        heading.get(0),
        ImportOptions.parse(options),
        parts.get(0).replace('→', '\t'),
        parts.stream().skip(1).map(String::strip).toList());
  }

  List<String> expected(String kind) {
    return expectations.stream()
        .filter(line -> line.startsWith(kind + ": "))
        .map(line -> line.substring(kind.length() + 2))
        .toList();
  }

  List<String> expectedGraphs() {
    return expectations.stream()
        .filter(line -> !line.matches("(note|warning|error|choices): .*"))
        .toList();
  }

  byte[] bytes() {
    return text.getBytes(UTF_8);
  }

  @Override
  public String toString() {
    return title;
  }
}
