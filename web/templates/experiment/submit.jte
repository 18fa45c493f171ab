@import burnlab.web.view.Page
@import burnlab.web.experiment.SubmissionView
@import burnlab.web.view.Text
@param Page page
@param SubmissionView view
!{var form = view.form();}
@template.layout(page = page, title = "Add your own results", content = @`
  <div class="title"><h1>Add your own results</h1></div>
  <p class="muted">They join <a href="${view.path()}">${view.experiment().name()}</a> as an algorithm, marked as submitted. Every schedule is verified; if one line fails, nothing is stored.</p>
  @template.part.error(form = form)
  <div class="columns even">
    <form class="card" method="post" action="${view.path()}/results" enctype="multipart/form-data" data-busy="Verifying…">
      @template.part.csrf(page = page)
      <label class="drop">Choose or drop a file of schedules
        <input type="file" name="file">
        <small>JSON Lines or CSV</small>
      </label>
      <label>Or paste its text <textarea class="code" name="text" rows="5" spellcheck="false">
${form.get("text")}</textarea></label>
      <label>Your algorithm’s name <input name="algorithm" value="${form.get("algorithm")}" autocapitalize="off"><small>For lines that name none.</small></label>
      <div class="actions"><button>Verify and add</button></div>
    </form>
    <div class="stack">
      <section class="card">
        <h2>One schedule a line</h2>
        <pre class="example">{"graph": ${view.exampleGraph()}, "algorithm": "mine", "schedule": ["3", "7", "9"], "seed": 1, "seconds": 0.25}</pre>
        <pre class="example">graph,algorithm,schedule,seed,seconds
${view.exampleGraph()},mine,3 7 9,1,0.25</pre>
        <p>Name a graph as the experiment does, or by its id; <a href="${view.path()}/table.csv">its table</a> lists both. A schedule has the file’s own labels, in the order they are lit. Seed and seconds are optional.</p>
      </section>
      @if(!view.report().submitted().isEmpty())
        <section class="card" id="submitted">
          <h2>Submitted so far</h2>
          @for(var column : view.report().submitted())
            <details>
              <summary>${column.name()}: ${Text.count(view.schedules(column), "schedule", "schedules")}</summary>
              <form method="post" action="${view.path()}/results/remove">
                @template.part.csrf(page = page)
                <p>Removing them cannot be undone, and their links will answer “deleted”.</p>
                <button class="danger small" name="algorithm" value="${column.name()}">Remove ${column.name()}</button>
              </form>
            </details>
          @endfor
        </section>
      @endif
    </div>
  </div>
`)
