package burnlab.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.request.Refusal;
import burnlab.store.model.Listing;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.util.UrlEncoded;

/** Reads forms and query strings. */
public final class Requests {
  private Requests() {}

  /** What a form's handler does with its fields. */
  @FunctionalInterface
  public interface Action {
    void perform(Form form) throws Exception;
  }

  public static Form form(Context ctx) {
    return new Form(firstValues(ctx.formParamMap()), "");
  }

  /** Javalin would decode the query in the body's charset, and drop what it cannot decode. */
  public static Form query(Context ctx) {
    Map<String, String> values = new LinkedHashMap<>();
    String query = ctx.queryString();
    try {
      if (query != null) {
        UrlEncoded.decodeTo(query, values::putIfAbsent, UTF_8);
      }
    } catch (IllegalArgumentException malformed) {
      throw Refusal.badInput("The query is not URL-encoded UTF-8. Write a percent sign as %25.");
    }
    return new Form(values, "");
  }

  public static Listing listing(Context ctx) {
    Map<String, String> values = new LinkedHashMap<>(query(ctx).values());
    values.replaceAll((name, value) -> value.replace('\0', ' ').strip());
    return new Listing(values);
  }

  /** Performs a posted form's action; if it is refused, shows the form again as it was typed. */
  public static void submit(Context ctx, Action action, Consumer<Form> redisplay) throws Exception {
    Form form = form(ctx);
    try {
      action.perform(form);
    } catch (Refusal | IllegalArgumentException rejection) {
      Refusal refusal = Refusal.of(rejection);
      ctx.status(refusal.reason().status());
      redisplay.accept(form.withError(refusal.getMessage()));
    }
  }

  private static Map<String, String> firstValues(Map<String, List<String>> all) {
    Map<String, String> first = new LinkedHashMap<>();
    all.forEach((name, values) -> first.put(name, values.isEmpty() ? "" : values.get(0)));
    return first;
  }
}
