package burnlab.web.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.generator.Generator;
import burnlab.generator.GeneratorCatalogue;
import burnlab.generator.Sweep;
import burnlab.lab.Lab;
import burnlab.lab.graph.GraphImports;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.lab.set.GraphSets;
import burnlab.store.model.Source;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Uploads;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import burnlab.web.view.Links;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The forms that add a graph: from files, pasted text or a generator. */
public final class AddGraphPages {
  private static final int LARGEST_FILE_TO_EDIT = 200_000;

  private final Lab lab;
  private final HeldUploads held = new HeldUploads();

  public AddGraphPages(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    routes.get("/graphs/new", Access.MEMBER, ctx -> Views.render(ctx, "graph/add", Form.EMPTY));
    routes.post("/graphs", Access.MEMBER, this::upload);
    routes.get(
        "/graphs/generate", Access.MEMBER, ctx -> Views.render(ctx, "graph/generate", Form.EMPTY));
    routes.post(
        "/graphs/generate",
        Access.MEMBER,
        ctx ->
            Requests.submit(
                ctx,
                form -> generate(ctx, form),
                form -> Views.render(ctx, "graph/generate", form)));
  }

  /** The graph's page, showing the reading that just happened. */
  static String pageOf(Added added) {
    String path = added.graph().item().path();
    return added.created() ? path : path + "?source=" + added.source().seq();
  }

  private void upload(Context ctx) throws IOException {
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      uploads.addParts(ctx, "");
      Form posted = Requests.form(ctx);
      Form form = posted.with("name", posted.or("name", posted.get("kept.name")));
      AtomicReference<Source.@Nullable Table> lastTable = new AtomicReference<>();
      try {
        Views.seeOther(ctx, store(ctx, uploads, form, lastTable::set));
      } catch (Refusal refusal) {
        ctx.status(refusal.reason().status());
        Form refused = keepFile(form, uploads.files()).withError(refusal.getMessage());
        Source.Table table = lastTable.get();
        if (table == null
            || !ColumnPicker.suits(table)
            || uploads.files().size() != 1
            || refusal.reason() != Refusal.Reason.BAD_INPUT) {
          Views.render(ctx, "graph/add", refused);
        } else {
          String token = held.hold(AccessControl.person(ctx), uploads.files().get(0));
          Views.render(
              ctx,
              "graph/refused",
              new RefusedTableView(
                  refused, form.get("name"), token, new ColumnPicker(table, form.importOptions())));
        }
      }
    }
  }

  private String store(Context ctx, Uploads uploads, Form form, Consumer<Source.Table> tables)
      throws IOException {
    if (!form.get("held").isEmpty()) {
      held.moveTo(uploads, AccessControl.person(ctx), form.get("held"));
    }
    if (uploads.files().isEmpty()) {
      if (form.get("text").isBlank()) {
        throw Refusal.badInput("The graph is empty. Choose a file, or paste some edges.");
      }
      uploads.addText("pasted graph", form.get("text"));
    }
    GraphImports.Batch batch =
        read(ctx, lab, uploads.files(), form.importOptions(), form.get("name"), tables);
    return batch.tag() == null
        ? pageOf(batch.graphs().get(0))
        : Links.to("/graphs", Map.of("tag", batch.tag()));
  }

  static GraphImports.Batch read(
      Context ctx,
      Lab lab,
      List<Upload> files,
      Source.Options options,
      String title,
      Consumer<Source.Table> tables)
      throws IOException {
    String what = files.size() == 1 ? files.get(0).name() : files.size() + " files";
    return RequestJobs.run(
        ctx,
        lab,
        "Reading " + what,
        job -> lab.imports().upload(job, files, options, title, tables));
  }

  /** A browser forgets the chosen file, so a small text comes back in the box, ready to mend. */
  private static Form keepFile(Form form, List<Upload> files) throws IOException {
    if (files.size() != 1
        || !form.get("text").isBlank()
        || Files.size(files.get(0).path()) > LARGEST_FILE_TO_EDIT) {
      return form;
    }
    try {
      String text = Files.readString(files.get(0).path(), UTF_8);
      return text.contains("\0")
          ? form
          : form.with("text", text).with("name", form.or("name", files.get(0).name()));
    } catch (CharacterCodingException notText) {
      return form;
    }
  }

  private void generate(Context ctx, Form form) {
    Generator generator = GeneratorCatalogue.byId(form.get("generator"));
    GraphSets sets = lab.sets();
    Sweep sweep = sets.sweep(generator, form.under(generator.id()), form.get("seed"));
    Views.seeOther(
        ctx,
        RequestJobs.run(
            ctx,
            lab,
            "Generating: " + sweep.name(),
            job ->
                sweep.recipes().size() > 1
                    ? sets.generate(job, sweep).item().path()
                    : pageOf(lab.generatedGraphs().generate(job, sweep.recipes().get(0)))));
  }
}
