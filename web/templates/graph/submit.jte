@import burnlab.web.view.Page
@import burnlab.web.graph.SubmitView
@param Page page
@param SubmitView view
!{String path = view.graph().item().path();}
@template.layout(page = page, title = "Light it yourself", content = @`
  <div class="title"><h1>Light <a href="${path}">${view.graph().name()}</a> yourself</h1></div>
  <p class="muted">Light one vertex a step, until all burn. Then store your @template.part.term(text = "schedule") as a run.</p>
  @template.part.error(form = view.form())
  <div class="columns">
    <section class="card">
      @template.fire.player(dataUrl = path + "/drawing.json", downloadName = "attempt-" + view.graph().id(), attemptForm = "attempt")
    </section>
    <div class="stack">
      @template.graph.attempt(page = page, view = view)
      <form class="card" id="typed" method="post" action="${path}/submit">
        @template.part.csrf(page = page)
        <h2>Submit a whole schedule</h2>
        <label>Vertices, in the order they are lit
          <textarea name="schedule" rows="3" class="code" spellcheck="false">${"\n" + view.form().get("schedule")}</textarea>
          <small>One a line, or separated by commas or spaces.</small>
        </label>
        @if(!view.unburned().isEmpty())
          <h3>Left unburned</h3>
          <p class="labels" id="unburned" tabindex="0">@for(String label : view.unburned().stream().limit(SubmitView.MAX_UNBURNED).toList())<code>${label}</code> @endfor@if(view.unburned().size() > SubmitView.MAX_UNBURNED)…@endif</p>
        @endif
        <div class="actions"><button class="quiet">Verify and store</button></div>
      </form>
    </div>
  </div>
`)
