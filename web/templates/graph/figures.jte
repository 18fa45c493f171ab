@import burnlab.web.graph.ShapeView
@import burnlab.web.view.Text
@param ShapeView shape
!{var graph = shape.graph();}
<dl class="stats" id="figures" data-pending="${shape.pending() ? "measures" : null}">
  <div><dt>Vertices</dt><dd>${Text.number(graph.vertices())}</dd></div>
  <div><dt>Edges</dt><dd>${Text.number(graph.edges())}</dd></div>
  <div><dt>Components</dt><dd>${Text.number(graph.components())}</dd></div>
  <div><dt>Degrees</dt><dd>${shape.degrees()} <small>mean ${shape.meanDegree()}</small></dd></div>
  <div><dt>@template.part.term(text = "Diameter", of = "diameter")</dt><dd>${shape.diameter()} <small>in steps@if(graph.components() > 1), of the largest component@endif</small></dd></div>
  <div><dt>@template.part.term(text = "Edge lengths", of = "edge-length")</dt><dd>${shape.lengths()}@if(!shape.scale().isEmpty()) <small>fire travels ${shape.scale()} a step</small>@endif</dd></div>
</dl>
