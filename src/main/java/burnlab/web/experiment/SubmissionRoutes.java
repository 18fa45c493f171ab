package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.submission.BadLine;
import burnlab.lab.experiment.submission.Submissions;
import burnlab.lab.request.Refusal;
import burnlab.store.model.StoredExperiment;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Json;
import burnlab.web.http.Problems;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Uploads;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;

/** The page and the API that add one's own schedules to an experiment. */
final class SubmissionRoutes {
  private static final int BAD_LINE = HttpStatus.UNPROCESSABLE_CONTENT.getCode();

  private final Lab lab;
  private final Experiments experiments;
  private final Submissions submissions;

  SubmissionRoutes(Lab lab) {
    this.lab = lab;
    this.experiments = lab.experiments();
    this.submissions = lab.submissions();
  }

  void addTo(Routes routes) {
    routes.get("/experiments/{id}/results", Access.OWNER, ctx -> show(ctx, Form.EMPTY));
    routes.post("/experiments/{id}/results", Access.OWNER, this::fromPage);
    routes.post("/experiments/{id}/results/remove", Access.OWNER, this::remove);
    routes.post("/api/experiments/{id}/results", Access.OWNER, this::fromScript);
  }

  private void show(Context ctx, Form form) {
    StoredExperiment experiment = experiment(ctx);
    Views.render(
        ctx,
        "experiment/submit",
        new SubmissionView(
            experiment,
            experiments.report(experiment, AccessControl.page(ctx).audience(experiment.item())),
            form));
  }

  private void fromPage(Context ctx) throws IOException {
    Form form = Requests.form(ctx);
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      uploads.addParts(ctx, "");
      if (!form.get("text").isBlank()) {
        uploads.addText("schedules", form.get("text"));
      }
      add(ctx, uploads, form.get("algorithm"));
      Views.seeOther(ctx, experiment(ctx).item().path());
    } catch (BadLine bad) {
      show(ctx.status(BAD_LINE), form.withError(bad.getMessage()));
    } catch (Refusal refusal) {
      show(ctx.status(refusal.reason().status()), form.withError(refusal.getMessage()));
    }
  }

  private void fromScript(Context ctx) throws IOException {
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      if (Uploads.hasParts(ctx)) {
        uploads.addParts(ctx, "");
      } else {
        uploads.add("schedules", ctx.bodyInputStream());
      }
      int stored = add(ctx, uploads, Requests.query(ctx).get("algorithm"));
      Json.send(ctx.status(201), Json.object().put("stored", stored));
    } catch (BadLine bad) {
      Problems.send(ctx, Problems.json(BAD_LINE, bad.getMessage()).put("line", bad.line()));
    }
  }

  private int add(Context ctx, Uploads uploads, String name) throws IOException {
    if (uploads.files().size() != 1) {
      throw Refusal.badInput("Give one file of schedules, or else paste its text.");
    }
    StoredExperiment experiment = experiment(ctx);
    return RequestJobs.run(
        ctx,
        lab,
        "Adding schedules to " + experiment.name(),
        job -> submissions.add(job, experiment, uploads.files().get(0), name));
  }

  private void remove(Context ctx) {
    StoredExperiment experiment = experiment(ctx);
    submissions.remove(experiment, Requests.form(ctx).get("algorithm"));
    Views.seeOther(ctx, experiment.item().path() + "/results");
  }

  private StoredExperiment experiment(Context ctx) {
    return experiments.get(ctx.pathParam("id"));
  }
}
