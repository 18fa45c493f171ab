@import burnlab.web.graph.GraphView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param GraphView view
!{var graph = view.graph();}
!{var best = view.best();}
@template.layout(page = page, title = graph.name(), content = @`
  <div class="title"><h1>${graph.name()}</h1></div>
  @template.part.about(page = page, about = view.about())
  @if(view.alreadyStored())
    <p class="notice">The lab already had this graph, so it is stored once and keeps its runs.</p>
  @endif
  @template.graph.reading(page = page, reading = view.reading())
  @if(page.member() && view.reading().columnsInDoubt())
    <section class="card">
      <h2>Pick the columns</h2>
      @template.graph.rereadColumns(page = page, reading = view.reading())
    </section>
  @endif
  @template.graph.figures(shape = view.shape())
  <div class="columns">
    <div class="stack">
      <section class="card" id="bounds">
        <h2>Burning number <a href="/manual/terms">What is that?</a></h2>
        @if(best.interval().lower() == null && best.interval().upper() == null)
          <p class="muted">Not known yet. The default algorithm tightens both bounds until they meet.</p>
        @else
          <p class="answer">${best.interval().text()} @if(best.interval().exact())<span class="badge good">✓ proved</span>@endif</p>
          <p class="muted">
            @if(best.interval().lower() != null)<a href="/runs/${best.lowerRun()}">A proof of at least ${best.interval().lower()}</a>.@endif
            @if(best.interval().upper() != null)<a href="/runs/${best.upperRun()}">A schedule of length ${best.interval().upper()}</a>.@endif
          </p>
        @endif
        @if(page.member())
          @template.graph.runForm(page = page, graphPath = view.path(), form = view.form())
        @endif
      </section>
      <section class="card">
        @template.fire.player(dataUrl = view.path() + "/drawing.json", downloadName = "graph-" + graph.id())
      </section>
    </div>
    <div class="stack">
      @template.graph.understood(page = page, view = view)
      @template.graph.shape(shape = view.shape())
      <section class="card">
        <h2>Take it further</h2>
        <div class="actions" id="exports" data-pending="${view.shape().pending() ? "measures" : null}">
          @for(var format : view.shape().exports())
            <a class="button quiet small" href="${view.path()}/export/${format.id()}">↓ ${format.title()}</a>
          @endfor
        </div>
        @if(page.member())
          <p><a href="/experiments/new?graph=${graph.id()}">Start an experiment on this graph</a></p>
          <details open="${view.form().failedWith("k")}">
            <summary>Make a hard instance from a reduction</summary>
            @template.graph.gadgetForm(page = page, graphPath = view.path(), form = view.form())
          </details>
          @for(var gadget : view.gadgets())
            <p><a href="${gadget.item().path()}">${gadget.name()}</a></p>
          @endfor
        @endif
      </section>
    </div>
  </div>
  @if(!view.runs().isEmpty())
    <section>
      <h2>Newest runs <a href="/runs?graph=${graph.id()}">All runs on this graph</a></h2>
      @template.run.table(page = page, rows = view.runs(), compare = true)
    </section>
  @endif
`)
