@import burnlab.web.view.Page
@import burnlab.web.view.SubmitView
@param Page page
@param SubmitView view
!{String path = view.graph().item().path();}
@template.layout(page = page, title = "Submit a schedule", content = @`
  <form class="card narrow" method="post" action="${path}/submit">
    @template.part.csrf(page = page)
    <h1>Submit a schedule</h1>
    <p>If it burns all of <a href="${path}">${view.graph().name()}</a>, it is stored as a run and counts towards the graph’s best bounds.</p>
    @template.part.error(form = view.form())
    @if(!view.unburned().isEmpty())
      <h2>${view.cutShort() ? "The first vertices left unburned" : "Left unburned"}</h2>
      <p class="labels" id="unburned" tabindex="0">@for(String label : view.unburned())<code>${label}</code> @endfor</p>
    @endif
    <label>Vertices, in the order they are lit
      <textarea name="schedule" rows="6" class="code" spellcheck="false">${"\n" + view.form().get("schedule")}</textarea>
      <small>One a line, or separated by commas or spaces.</small>
    </label>
    <div class="actions"><button>Verify and store</button></div>
  </form>
`)
