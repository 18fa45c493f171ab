package burnlab.web.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.burn.Budget;
import burnlab.burn.proof.CertificateLp;
import burnlab.burn.proof.ProofFile;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.run.Proofs;
import burnlab.store.model.ProofStatus;
import burnlab.web.http.Downloads;
import burnlab.web.http.RequestJobs;
import burnlab.web.result.LoadedRun;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.time.Duration;

/** What a stranger needs to check a run's lower bound. */
record ProofDownloads(Lab lab) {
  private static final Duration TIME_FOR_LP = Duration.ofSeconds(60);
  private static final String TEXT = "text/plain; charset=utf-8";

  void proof(Context ctx, LoadedRun it) throws IOException {
    String name = it.fileName("-proof.txt");
    byte[] stored = lab.read().attachments().find(it.run().id()).orElse(null);
    ProofStatus status = it.proofStatus();
    if (stored != null) {
      Downloads.send(ctx, name, TEXT, out -> Proofs.gunzip(stored, out));
    } else if (status.accepted()) {
      Downloads.send(
          ctx, name, TEXT, out -> ProofFile.write(it.graph(), it.result().certificate(), out));
    } else {
      throw new Refusal(Refusal.Reason.CONFLICT, status.explanation());
    }
  }

  static void checker(Context ctx) throws IOException {
    Downloads.send(ctx, Proofs.CHECKER, "text/x-python; charset=utf-8", Proofs::writeChecker);
  }

  /** Written whole before it is sent, since half a proof would be a feasible program. */
  void integerProgram(Context ctx, LoadedRun it) throws IOException {
    try (Upload file = Upload.empty("proof.lp")) {
      try (Writer out = Files.newBufferedWriter(file.path(), UTF_8)) {
        RequestJobs.run(
            ctx,
            lab,
            "Writing an LP file for " + it.stored().name(),
            job -> write(it, out, job.budget(TIME_FOR_LP)));
      }
      Downloads.send(ctx, it.fileName(".lp"), TEXT, out -> Files.copy(file.path(), out));
    }
  }

  private static Writer write(LoadedRun it, Writer out, Budget budget) throws IOException {
    try {
      CertificateLp.write(it.graph(), it.result().certificate(), out, budget);
      return out;
    } catch (IllegalArgumentException rejection) {
      throw new Refusal(Refusal.Reason.CONFLICT, Refusal.of(rejection).getMessage());
    } catch (Budget.Exhausted tooLong) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "This proof is too large for an LP file. \"burnlab verify\" checks it directly.");
    }
  }
}
