package burnlab.lab.experiment.archive;

import burnlab.lab.graph.Graphs;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.run.Runs;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.model.StoredExperiment;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipException;

/** An experiment as one file, which any Burnlab can verify and import. */
public final class Archives {
  private final Database database;
  private final Graphs graphs;
  private final Runs runs;
  private final Caps caps;

  public Archives(Database database, Graphs graphs, Runs runs, Caps caps) {
    this.database = database;
    this.graphs = graphs;
    this.runs = runs;
    this.caps = caps;
  }

  /** Leaves the stream open. */
  public void write(StoredExperiment experiment, String link, OutputStream out) throws IOException {
    new ArchiveWriter(database.read(), graphs, runs, experiment, out).write(link);
  }

  public StoredExperiment read(Job job, Upload archive) throws IOException {
    job.reserveUpTo(Estimates.ofReading(archive.size()));
    try (ArchiveFiles files = new ArchiveFiles(archive.path());
        Upload spool = Upload.empty("results")) {
      return graphs.add(job, new ArchiveImport(job, caps, files, spool.path())::store);
    } catch (Refusal refusal) {
      job.check();
      throw refused(refusal.reason(), refusal.getMessage());
    } catch (ZipException | EOFException damaged) {
      throw refused(Refusal.Reason.BAD_INPUT, "The zip file is damaged: " + damaged.getMessage());
    }
  }

  private static Refusal refused(Refusal.Reason reason, String why) {
    return new Refusal(reason, "The archive was refused, and nothing was stored. " + why);
  }
}
