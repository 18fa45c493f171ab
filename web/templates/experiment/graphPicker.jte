@import burnlab.store.model.Listing
@import burnlab.web.experiment.ExperimentFormView
@import burnlab.web.view.Text
@param ExperimentFormView view
<section class="card">
  <h2>Graphs <a href="/graphs/new">Add more</a></h2>
  <div class="find">
    <input type="search" name="q" value="${view.form().get("q")}" placeholder="Name, notes or tag" aria-label="Search the graphs">
    <button class="quiet" formaction="/experiments/count" id="find">Search</button>
  </div>
  <fieldset id="graphs">
    <legend class="hidden">Graphs</legend>
    <input type="hidden" name="searched" value="${view.form().get("q")}">
    <div class="picks">
      @for(var graph : view.graphs())
        <label>
          <input type="checkbox" name="graph" value="${graph.id()}" checked="${view.ticked("graph", graph.id())}">
          <span>${graph.name()}</span>
          <small>${Text.count(graph.vertices(), "vertex", "vertices")}@if(graph.weighted()), lengths@endif</small>
        </label>
      @else
        <p class="muted">No graph matches.</p>
      @endfor
    </div>
    @if(view.moreGraphs())<small>These are the newest. Search for the others.</small>@endif
  </fieldset>
  <button type="button" class="link needs-script" id="tick-all">Tick or clear all shown</button>
  @if(view.original() != null && view.original().design().graphIds().size() > Listing.PAGE_SIZE)
    <div class="chips">
      <label><input type="checkbox" name="graphsOf" value="${view.original().id()}" checked="${view.ticked("graphsOf", view.original().id())}"> And every graph of the original</label>
    </div>
  @endif
  @if(!view.sets().isEmpty())
    <fieldset>
      <legend>And every graph tagged</legend>
      <div class="chips">
        @for(var set : view.sets().entrySet())
          <label><input type="checkbox" name="tag" value="${set.getKey()}" checked="${view.ticked("tag", set.getKey())}"> ${set.getKey()} <small>${Text.number(set.getValue())}</small></label>
        @endfor
      </div>
    </fieldset>
  @endif
</section>
