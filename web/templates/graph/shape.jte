@import burnlab.web.graph.ShapeView
@param ShapeView shape
<section class="card" id="shape" data-pending="${shape.pending() ? "measures" : null}">
  <h2>Degrees and components</h2>
  @if(shape.measures() == null)
    <p class="muted">${shape.pending() ? "Measuring…" : "There was too little memory to measure the graph."}</p>
  @else
    <div class="histograms">
      @template.part.histogram(value = "Degree", count = "Vertices", bars = ShapeView.histogram(shape.measures().degrees()))
      @template.part.histogram(value = "Size", count = "Components", bars = ShapeView.histogram(shape.measures().componentSizes()))
    </div>
  @endif
</section>
