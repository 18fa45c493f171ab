package burnlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Talks to an instance on loopback as a script would. It follows no redirects. */
public final class Client {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port;
  private final Map<String, String> headers;

  public Client(int port) {
    this(port, Map.of());
  }

  private Client(int port, Map<String, String> headers) {
    this.port = port;
    this.headers = headers;
  }

  public record Answer(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public byte[] bytes() {
      return response.body();
    }

    public String text() {
      return new String(bytes(), UTF_8);
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
      try {
        return JSON.readTree(bytes());
      } catch (IOException e) {
        throw new UncheckedIOException(text(), e);
      }
    }

    public Document html() {
      return Jsoup.parse(text());
    }

    public Answer expect(int status) {
      assertThat(status()).as(() -> response.uri() + " answered " + text()).isEqualTo(status);
      return this;
    }

    /** Where a form sent the browser. */
    public String redirect() {
      return expect(303).header("Location");
    }
  }

  public Client with(String header, String value) {
    Map<String, String> more = new LinkedHashMap<>(headers);
    more.put(header, value);
    return new Client(port, more);
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public Answer get(String path) {
    return send(request(path));
  }

  public Document page(String path) {
    return get(path).expect(200).html();
  }

  public Answer post(String path, String contentType, byte[] body) {
    return send(
        request(path).header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body)));
  }

  public Answer postText(String path, String body) {
    return post(path, "text/plain", body.getBytes(UTF_8));
  }

  public Answer postJson(String path, Object body) {
    return post(path, "application/json", JSON.valueToTree(body).toString().getBytes(UTF_8));
  }

  public Answer postForm(String path, Map<String, String> fields) {
    String body =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return post(path, "application/x-www-form-urlencoded", body.getBytes(UTF_8));
  }

  /** A multipart form with each of {@code files}, by name, in the field "file". */
  public Answer postFiles(String path, Map<String, String> fields, Map<String, byte[]> files) {
    String start = "--burnlab-boundary\r\nContent-Disposition: form-data; name=\"";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    fields.forEach(
        (name, value) ->
            body.writeBytes((start + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
    files.forEach(
        (name, bytes) -> {
          body.writeBytes((start + "file\"; filename=\"" + name + "\"\r\n\r\n").getBytes(UTF_8));
          body.writeBytes(bytes);
          body.writeBytes("\r\n".getBytes(UTF_8));
        });
    body.writeBytes("--burnlab-boundary--\r\n".getBytes(UTF_8));
    return post(path, "multipart/form-data; boundary=burnlab-boundary", body.toByteArray());
  }

  /** Uploads a graph and returns its id. */
  public String addGraph(String name, String text) {
    Answer answer = postText("/api/graphs?name=" + URLEncoder.encode(name, UTF_8), text);
    assertThat(answer.status()).as(answer::text).isIn(200, 201);
    return answer.json().path("id").asText();
  }

  /** Starts a run and returns its id. */
  public String startRun(Map<String, ?> request) {
    return postJson("/api/runs", request).expect(202).json().path("id").asText();
  }

  public JsonNode run(String id) {
    return get("/api/runs/" + id).expect(200).json();
  }

  public JsonNode awaitEnd(String runId) {
    return Await.until(
        "run " + runId + " to end",
        () -> run(runId),
        run -> !List.of("queued", "running").contains(run.path("status").asText()));
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(2));
    headers.forEach(request::header);
    return request;
  }

  private static Answer send(HttpRequest.Builder request) {
    try {
      return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
