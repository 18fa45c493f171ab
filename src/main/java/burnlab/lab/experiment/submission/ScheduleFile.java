package burnlab.lab.experiment.submission;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.request.Refusal;
import burnlab.store.model.ExactJson;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a file of schedules, JSON Lines or CSV, as one object for each line. */
final class ScheduleFile {
  private static final List<String> FIELDS =
      List.of("graph", "algorithm", "schedule", "seed", "seconds");
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** Room for a title and a few comments above a CSV file's header. */
  private static final int MAX_HEADER_LINE = 20;

  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(\r\n|[\r\n]|\\z)");
  private static final Pattern JSON_START = Pattern.compile("(?:\\s|(?:#|//).*+)*+[\\[{]");

  /** Python writes NaN for a missing time, and people add comments. */
  private static final JsonMapper JSON =
      ExactJson.MAPPER
          .rebuild()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private ScheduleFile() {}

  /** A refusal from {@code each} is passed on with its line. */
  static void read(byte[] bytes, Consumer<JsonNode> each) throws IOException {
    String text = decode(bytes);
    if (JSON_START.matcher(text).lookingAt()) {
      readJson(text, each);
    } else {
      readCsv(text, each);
    }
  }

  private static String decode(byte[] bytes) {
    Charset charset = UTF_8;
    if (bytes.length > 1
        && Set.of(0xfeff, 0xfffe).contains((int) ByteBuffer.wrap(bytes).getChar())) {
      charset = UTF_16;
    } else if (bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0)) {
      charset = bytes[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (broken || text.indexOf('\0') >= 0) {
      throw new BadLine(
          (text.split("\0", 2)[0] + ".").lines().count(),
          "It is not UTF-8 text. Save the file as JSON Lines or as \"CSV UTF-8\", uncompressed.");
    }
    return text.replaceFirst("^\ufeff+", "");
  }

  /** Also takes the objects as one array, or spread over several lines. */
  private static void readJson(String text, Consumer<JsonNode> each) throws IOException {
    long objectStart = 0;
    try (JsonParser parser = JSON.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        long line = parser.currentTokenLocation().getLineNr();
        boolean opens =
            token == JsonToken.START_ARRAY && parser.getParsingContext().getParent().inRoot();
        if (token == JsonToken.START_OBJECT) {
          objectStart = line;
          pass(line, parser.readValueAsTree(), each);
          objectStart = 0;
        } else if (!opens && token != JsonToken.END_ARRAY) {
          throw new BadLine(line, "Expected a JSON object with " + String.join(", ", FIELDS) + ".");
        }
      }
    } catch (JsonProcessingException e) {
      long line =
          objectStart > 0 || e.getLocation() == null ? objectStart : e.getLocation().getLineNr();
      throw new BadLine(Math.max(1, line), "It is not JSON: " + e.getOriginalMessage());
    }
  }

  private static void readCsv(String text, Consumer<JsonNode> each) throws IOException {
    Matcher lines = LINE.matcher(text);
    for (int number = 1; number <= MAX_HEADER_LINE && lines.find(); number++) {
      for (char delimiter : DELIMITERS) {
        CSVFormat format =
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        List<String> header = header(lines.group(1), format);
        if (header.contains("graph") && header.contains("schedule")) {
          for (String field : FIELDS) {
            if (header.indexOf(field) != header.lastIndexOf(field)) {
              throw new BadLine(number, "Two columns are named " + field + ".");
            }
          }
          readRows(CSVParser.parse(text.substring(lines.end()), format), number, header, each);
          return;
        }
      }
    }
    throw new BadLine(
        1,
        "Expected JSON Lines, or CSV with a header that names the columns graph, algorithm and schedule.");
  }

  private static List<String> header(String line, CSVFormat format) throws IOException {
    try (CSVParser cells = CSVParser.parse(line, format)) {
      return cells.stream()
          .flatMap(CSVRecord::stream)
          .map(it -> it.strip().toLowerCase(Locale.ROOT))
          .toList();
    } catch (UncheckedIOException notInThisDialect) {
      return List.of();
    }
  }

  private static void readRows(
      CSVParser parser, int headerLine, List<String> header, Consumer<JsonNode> each)
      throws IOException {
    long line = headerLine + 1L;
    try (parser) {
      for (Iterator<CSVRecord> rows = parser.iterator(); rows.hasNext(); ) {
        List<String> cells = rows.next().stream().map(String::strip).toList();
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw new BadLine(
              line,
              "It has more cells than the header. Put the schedule in quotes, or spaces between its vertices.");
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          ObjectNode row = JSON.createObjectNode();
          for (int i = 0; i < Math.min(cells.size(), header.size()); i++) {
            row.put(header.get(i), cells.get(i));
          }
          pass(line, row, each);
        }
        line = headerLine + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException unbalanced) {
      throw new BadLine(line, "A quoted cell is not closed, or has text after its closing quote.");
    }
  }

  private static void pass(long line, JsonNode object, Consumer<JsonNode> each) {
    try {
      each.accept(object);
    } catch (Refusal refusal) {
      if (refusal.reason() == Refusal.Reason.CONFLICT) {
        throw refusal; // A cancellation is no fault of the line.
      }
      throw new BadLine(line, refusal.getMessage());
    }
  }
}
