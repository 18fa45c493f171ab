@import burnlab.web.view.Form
@import burnlab.web.home.HomeView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param HomeView view
@template.layout(page = page, title = "Graph burning", content = @`
  @if(view.graphs().isEmpty())
    <section class="hero">
      <h1>How fast can this graph burn?</h1>
      <p>Each step, one more vertex is lit and fire crosses one edge. The burning number is the fewest steps that burn everything. Burnlab finds it, verifies the schedule and proves the bound.</p>
    </section>
    <div class="columns">
      @template.graph.uploadForm(page = page, form = Form.EMPTY)
      @template.graph.examples(page = page)
    </div>
  @else
    <div class="title">
      <h1>The lab</h1>
      <a class="button" href="/graphs/new">Add a graph</a>
    </div>
    <section>
      <h2>Newest graphs <a href="/graphs">All graphs</a></h2>
      <div class="tiles">
        @for(var graph : view.graphs())
          <a class="tile" href="${graph.item().path()}">
            <strong>${graph.name()}</strong>
            <small>${Text.count(graph.vertices(), "vertex", "vertices")}, ${Text.count(graph.edges(), "edge", "edges")}</small>
          </a>
        @endfor
      </div>
    </section>
    <section>
      <h2>Newest runs <a href="/runs">All runs</a></h2>
      @if(view.runs().isEmpty())
        <p class="empty">No runs yet. Open a graph and press “Burn this graph”.</p>
      @else
        @template.run.table(page = page, rows = view.runs())
      @endif
    </section>
  @endif
`)
