@import burnlab.web.view.Page
@import burnlab.web.set.SetView
@import burnlab.web.view.Text
@param Page page
@param SetView view
@for(var extreme : view.extremes())
  <section class="extremes">
    <h2>${extreme.title()}: b = ${Text.number(extreme.b())} <small class="muted">${extreme.count() > extreme.sketches().size() ? extreme.sketches().size() + " of " : ""}${Text.count(extreme.count(), "graph", "graphs")}, with the sources in orange</small></h2>
    <div class="tiles">
      @for(var sketch : extreme.sketches())
        <a class="tile" href="${view.link(page, sketch.entry())}">
          <%-- The plot classes escape every text they are given. --%>
          @if(sketch.svg() != null)$unsafe{sketch.svg()}@endif
          <strong>${sketch.entry().name()}</strong>
          <small>${Text.count(sketch.entry().graph().vertices(), "vertex", "vertices")}, ${Text.count(sketch.entry().graph().edges(), "edge", "edges")}@if(sketch.svg() == null); too large to draw here@endif</small>
        </a>
      @endfor
    </div>
  </section>
@endfor
