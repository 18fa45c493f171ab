@import burnlab.web.experiment.ExperimentFormView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param ExperimentFormView view
!{var form = view.form();}
@template.layout(page = page, title = "New experiment", content = @`
  @if(view.graphs().isEmpty() && form.get("q").isEmpty() && !form.failed())
    <section class="empty">
      <h1>An experiment needs graphs</h1>
      <p>Add some first. Several files or an archive become a set that you can pick in one click.</p>
      <a class="button" href="/graphs/new">Add a graph</a>
    </section>
  @else
    <div class="title"><h1>New experiment</h1></div>
    @template.part.error(form = form)
    <form method="post" action="/experiments" class="designer">
      @template.part.csrf(page = page)
      <%-- Enter presses a form's first button, which would otherwise be "Search". --%>
      <button class="hidden" name="enter" tabindex="-1" aria-hidden="true"></button>
      @if(view.original() != null)
        <input type="hidden" name="clone" value="${view.original().id()}">
        <p class="notice">Filled in from <a href="${view.original().item().path()}">${view.original().name()}</a>.</p>
      @endif
      <div class="columns even">
        @template.experiment.graphPicker(view = view)
        @template.experiment.algorithmPicker(view = view)
        <div class="stack">
          <section class="card">
            <h2>Seeds and time</h2>
            <div class="fields">
              <label>First seed <input name="from" value="${form.get("from")}" inputmode="numeric"></label>
              <label>Last seed <input name="to" value="${form.get("to")}" placeholder="automatic" inputmode="numeric"></label>
              <label>Seconds for a run <input name="timeLimit" value="${form.get("timeLimit")}" placeholder="60" inputmode="decimal"></label>
            </div>
            <p class="hint">Without a last seed, up to ten graphs get ten seeds, and more get one. A deterministic algorithm runs once, whatever the seeds. A run that is out of time keeps its best.</p>
          </section>
          <section class="card">
            <label>Name <input name="name" value="${form.get("name")}" placeholder="Named after its algorithms and graphs"></label>
            <details open="${!form.get("notes").isEmpty() || !form.get("tags").isEmpty()}">
              <summary>Notes and tags</summary>
              <label>Notes <textarea name="notes" rows="3">${form.get("notes")}</textarea></label>
              <label>Tags <input name="tags" value="${form.get("tags")}"><small>Separated by commas.</small></label>
            </details>
          </section>
        </div>
      </div>
      <div class="card launch">
        <p id="plan" role="status">
          @if(view.plan() != null)<strong>${Text.count(view.plan().runs(), "run", "runs")}</strong>@endif
          <span class="muted">${view.sum()}</span>
          @if(view.departsFromOriginal())<span class="badge warn">not the original’s algorithms</span>@endif
        </p>
        <div class="actions">
          <noscript><button class="quiet" formaction="/experiments/count">Count the runs</button></noscript>
          <button>Start the experiment</button>
        </div>
      </div>
    </form>
    <script type="module" src="/static/experiment.js"></script>
  @endif
`)
