package burnlab;

import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.web.WebApp;
import burnlab.web.http.WebSettings;
import java.nio.file.Path;

/** The whole app inside the test's JVM, on a real database and a free port. */
public final class Instance implements AutoCloseable {
  private final Lab lab;

  private final Workers workers;
  private final WebApp web;

  public Instance(Path data) {
    this(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, false, null));
  }

  public Instance(Path data, Caps caps, WebSettings settings) {
    this(EmptyLab.in(data), caps, settings);
  }

  public Instance(Location location) {
    this(location, Caps.defaults(), new WebSettings("127.0.0.1", 0, false, null));
  }

  private Instance(Location location, Caps caps, WebSettings settings) {
    lab = Lab.on(Database.open(location), caps);
    lab.startHousekeeping(0);
    workers = lab.startWorkers(4);
    web = WebApp.start(lab, settings);
  }

  public Lab lab() {
    return lab;
  }

  public WebApp web() {
    return web;
  }

  public Client client() {
    return new Client(web.port());
  }

  @Override
  public void close() {
    web.close();
    workers.close();
    lab.close();
  }
}
