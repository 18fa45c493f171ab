package burnlab.web;

import burnlab.lab.Lab;
import burnlab.web.account.AccountPages;
import burnlab.web.account.AdminPages;
import burnlab.web.account.SignInPages;
import burnlab.web.compare.ComparePage;
import burnlab.web.experiment.ExperimentRoutes;
import burnlab.web.graph.AddGraphPages;
import burnlab.web.graph.GraphApi;
import burnlab.web.graph.GraphDownloads;
import burnlab.web.graph.GraphPage;
import burnlab.web.graph.GraphPages;
import burnlab.web.graph.Pictures;
import burnlab.web.graph.SubmitPages;
import burnlab.web.home.HomePages;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.CrossSite;
import burnlab.web.http.HttpLimits;
import burnlab.web.http.Json;
import burnlab.web.http.Listener;
import burnlab.web.http.Outages;
import burnlab.web.http.Problems;
import burnlab.web.http.Routes;
import burnlab.web.http.UploadProgress;
import burnlab.web.http.WebSettings;
import burnlab.web.item.ItemPages;
import burnlab.web.manual.ManualPages;
import burnlab.web.run.RunApi;
import burnlab.web.run.RunDownloads;
import burnlab.web.run.RunPages;
import burnlab.web.set.SetPages;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.ServiceUnavailableResponse;
import io.javalin.http.staticfiles.Location;
import java.util.Map;
import java.util.Optional;

/** The running web server. */
public final class WebApp implements AutoCloseable {
  private final Javalin server;
  private final String origin;
  private final Optional<String> setupPath;

  private WebApp(Javalin server, String origin, Optional<String> setupPath) {
    this.server = server;
    this.origin = origin;
    this.setupPath = setupPath;
  }

  /** Port 0 takes any free port. */
  public static WebApp start(Lab lab, WebSettings settings) {
    Listener listener = new Listener(settings);
    // A new link replaces the last, so it waits for the port, but it is there when /health answers.
    Optional<String> path = settings.accounts() ? lab.membership().setupPath() : Optional.empty();
    Javalin server =
        Javalin.create(
                config -> {
                  listener.applyTo(config);
                  configure(config, lab, settings);
                })
            .start();
    return new WebApp(server, origin(settings, server.port()), path);
  }

  private static String origin(WebSettings settings, int port) {
    if (settings.baseUrl() != null) {
      return settings.baseUrl();
    }
    String host = settings.host().matches("[0.:]+") ? "localhost" : settings.host();
    return "http://" + (host.matches("[^\\[].*:.*|:.*") ? "[" + host + "]" : host) + ":" + port;
  }

  static Routes routes(Lab lab, WebSettings settings) {
    return routes(lab, settings, new Metrics(lab), new UploadProgress());
  }

  private static Routes routes(
      Lab lab, WebSettings settings, Metrics metrics, UploadProgress uploads) {
    Routes routes = new Routes();
    uploads.addTo(routes);
    routes.get("/health", Access.EVERYONE, ctx -> health(ctx, lab));
    routes.get("/metrics", Access.MEMBER, metrics::send);
    routes.get(
        "/api/openapi.json",
        Access.EVERYONE,
        ctx ->
            ctx.contentType("application/json")
                .result(WebApp.class.getResourceAsStream("openapi.json")));

    Pictures pictures = new Pictures(lab);
    GraphPage graphPage = new GraphPage(lab);
    new HomePages(lab).addTo(routes);
    new ManualPages().addTo(routes);
    new AddGraphPages(lab).addTo(routes);
    new GraphPages(lab, graphPage).addTo(routes);
    new SubmitPages(lab, pictures).addTo(routes);
    new GraphDownloads(lab, pictures).addTo(routes);
    new RunPages(lab, graphPage, pictures).addTo(routes);
    new RunDownloads(lab, pictures).addTo(routes);
    new SetPages(lab).addTo(routes);
    new ItemPages(lab).addTo(routes);
    new GraphApi(lab).addTo(routes);
    new RunApi(lab).addTo(routes);
    new ExperimentRoutes(lab).addTo(routes);
    new ComparePage(lab, pictures).addTo(routes);
    AdminPages admin = new AdminPages(lab);
    admin.addTo(routes);
    if (settings.accounts()) {
      admin.addPeopleTo(routes);
      new SignInPages(lab, settings).addTo(routes);
      new AccountPages(lab, settings).addTo(routes);
    }
    return routes;
  }

  private static void health(Context ctx, Lab lab) {
    if (!lab.database().answers()) {
      throw new ServiceUnavailableResponse("The database is not answering.");
    }
    if (lab.queueHealth().stalledHere()) {
      throw new ServiceUnavailableResponse("The queue has stalled. See the server's log.");
    }
    Json.send(ctx, Json.object().put("ok", true));
  }

  private static void configure(JavalinConfig config, Lab lab, WebSettings settings) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.http.prefer405over404 = true;
    new HttpLimits(lab.caps()).applyTo(config);
    config.staticFiles.add(
        files -> {
          files.hostedPath = "/static";
          files.directory = "/static";
          files.location = Location.CLASSPATH;
          files.headers = Map.of("Cache-Control", "no-cache");
        });
    Problems.handleIn(config);
    CrossSite crossSite = new CrossSite(settings);
    AccessControl accessControl = new AccessControl(lab, settings);
    Metrics metrics = new Metrics(lab);
    config.requestLogger.http(metrics::record);
    config.routes.before(
        Outages.explained(
            ctx -> {
              crossSite.guard(ctx);
              if (!ctx.path().startsWith("/static/")) {
                accessControl.identify(ctx);
              }
            }));
    UploadProgress uploads = new UploadProgress();
    uploads.watch(config.routes);
    for (Routes.Route route : routes(lab, settings, metrics, uploads).all()) {
      Handler guarded =
          Outages.explained(
              ctx -> {
                Metrics.label(ctx, route);
                accessControl.admit(ctx, route);
                route.handler().handle(ctx);
                // The answer may show a result, which a crash must not take back.
                lab.database().flush();
              });
      config.routes.addHttpHandler(route.method(), route.path(), guarded);
      if (route.method().equals(HandlerType.GET)) {
        config.routes.addHttpHandler(HandlerType.HEAD, route.path(), guarded);
      }
    }
  }

  /** The one-time link that creates the admin, while a lab with accounts has none. */
  public Optional<String> setupLink() {
    return setupPath.map(this::link);
  }

  /** The address at which people reach this path. */
  public String link(String path) {
    return origin + path;
  }

  public int port() {
    return server.port();
  }

  @Override
  public void close() {
    server.stop();
  }
}
