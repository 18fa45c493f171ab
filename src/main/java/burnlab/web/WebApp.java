package burnlab.web;

import burnlab.lab.Lab;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.staticfiles.Location;
import java.util.Map;
import java.util.Optional;

/** The running web server. */
public final class WebApp implements AutoCloseable {
  private static final long LARGEST_FORM_BYTES = 16L << 20;

  private final Javalin server;

  private final Optional<String> setupLink;

  private WebApp(Javalin server, Optional<String> setupLink) {
    this.server = server;
    this.setupLink = setupLink;
  }

  /** Port 0 takes any free port. */
  public static WebApp start(Lab lab, WebSettings settings) {
    Javalin server =
        Javalin.create(config -> configure(config, lab, settings))
            .start(settings.host(), settings.port());
    Optional<String> path = settings.accounts() ? lab.membership().setupPath() : Optional.empty();
    return new WebApp(server, path.map(origin(settings, server.port())::concat));
  }

  private static String origin(WebSettings settings, int port) {
    if (settings.baseUrl() != null) {
      return settings.baseUrl();
    }
    String host = settings.host().matches("[0.:]+") ? "localhost" : settings.host();
    return "http://" + (host.matches("[^\\[].*:.*|:.*") ? "[" + host + "]" : host) + ":" + port;
  }

  static Routes routes(Lab lab, WebSettings settings) {
    Routes routes = new Routes();
    routes.get("/health", Access.EVERYONE, ctx -> Json.send(ctx, Json.object().put("ok", true)));
    routes.get(
        "/api/openapi.json",
        Access.EVERYONE,
        ctx ->
            ctx.contentType("application/json")
                .result(WebApp.class.getResourceAsStream("openapi.json")));
    Pictures pictures = new Pictures(lab);
    GraphPage graphPage = new GraphPage(lab);
    new HomePages(lab).addTo(routes);
    new AddGraphPages(lab).addTo(routes);
    new GraphPages(lab, graphPage).addTo(routes);
    new GraphDownloads(lab, pictures).addTo(routes);
    new RunPages(lab, graphPage, pictures).addTo(routes);
    new RunDownloads(lab, pictures).addTo(routes);
    new ItemPages(lab).addTo(routes);
    new GraphApi(lab).addTo(routes);
    new RunApi(lab).addTo(routes);
    new ExperimentRoutes(lab, pictures).addTo(routes);
    AdminPages admin = new AdminPages(lab);
    admin.addTo(routes);
    if (settings.accounts()) {
      admin.addPeopleTo(routes);
      new SignInPages(lab, settings).addTo(routes);
      new AccountPages(lab, settings).addTo(routes);
    }
    return routes;
  }

  private static void configure(JavalinConfig config, Lab lab, WebSettings settings) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.http.prefer405over404 = true;
    config.http.maxRequestSize = LARGEST_FORM_BYTES;
    config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
    config.jetty.multipartConfig.maxTotalRequestSize(lab.caps().uploadBytes(), SizeUnit.BYTES);
    config.staticFiles.add(
        files -> {
          files.hostedPath = "/static";
          files.directory = "/static";
          files.location = Location.CLASSPATH;
          files.headers = Map.of("Cache-Control", "no-cache");
        });
    Problems.handleIn(config.routes);
    CrossSite crossSite = new CrossSite(settings);
    Gate gate = new Gate(lab, settings);
    config.routes.before(
        ctx -> {
          crossSite.guard(ctx);
          if (!ctx.path().startsWith("/static/")) {
            gate.identify(ctx);
          }
        });
    for (Routes.Route route : routes(lab, settings).all()) {
      Handler guarded =
          ctx -> {
            gate.admit(ctx, route);
            route.handler().handle(ctx);
          };
      config.routes.addHttpHandler(route.method(), route.path(), guarded);
      if (route.method().equals(HandlerType.GET)) {
        config.routes.addHttpHandler(HandlerType.HEAD, route.path(), guarded);
      }
    }
  }

  /** The one-time link that creates the admin, while a lab with accounts has none. */
  public Optional<String> setupLink() {
    return setupLink;
  }

  public int port() {
    return server.port();
  }

  @Override
  public void close() {
    server.stop();
  }
}
