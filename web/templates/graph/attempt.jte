@import burnlab.picture.layout.Layout
@import burnlab.web.view.Page
@import burnlab.web.graph.SubmitView
@param Page page
@param SubmitView view
!{String path = view.graph().item().path();}
<%-- fire-attempt.js works this form. --%>
<form class="card attempt needs-script" id="attempt" method="post" action="${path}/submit" data-burn="${path}/attempt" data-best="${view.best() == null ? 0 : view.best()}" data-busy="Storing…">
  @template.part.csrf(page = page)
  <input type="hidden" name="vertices" value="${view.form().get("vertices")}" autocomplete="off">
  <h2>Your attempt</h2>
  <div class="attempt-standing">
    <p class="notice warn" data-part="standing" role="status">Waiting for the picture…</p>
    <p class="notice error" data-part="problem" role="alert" hidden></p>
    <div class="actions">
      <button data-part="store" hidden>Store this schedule</button>
      <button type="button" class="quiet" data-part="undo" disabled>Undo</button>
      <button type="button" class="quiet" data-part="restart" disabled>Start again</button>
    </div>
  </div>
  <ol data-part="lit" tabindex="0" aria-label="Lit so far" hidden></ol>
  <p class="muted">
    @if(view.graph().vertices() <= Layout.MAX_DETAILED)
      Click a vertex to light it. On the picture, the arrow keys choose one, Enter lights it and Backspace undoes.
    @else
      Click the picture to light the nearest vertex.
    @endif
  </p>
  <div class="fields">
    <label>Or light one by its label <input name="label" autocomplete="off" spellcheck="false"></label>
    <button type="button" class="quiet" data-part="light" disabled>Light</button>
  </div>
  <p class="hidden" data-part="chosen" role="status"></p>
</form>
