package burnlab.web.http;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;

/** Renders templates, each of which takes a {@code page} and a typed {@code view}. */
public final class Views {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Views() {}

  public static void render(Context ctx, String template, Object view) {
    StringOutput html = new StringOutput();
    ENGINE.render(template + ".jte", Map.of("page", AccessControl.page(ctx), "view", view), html);
    ctx.contentType("text/html; charset=utf-8").result(html.toString());
  }

  public static void seeOther(Context ctx, String path) {
    ctx.redirect(path, HttpStatus.SEE_OTHER);
  }
}
