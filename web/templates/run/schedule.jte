@import burnlab.web.result.burning.BurnView
@import burnlab.web.view.Text
@param BurnView burn
@param String path
@param boolean givesGraph
!{boolean placed = !burn.result().centers().isEmpty();}
<section class="card" id="schedule">
  <h2>Schedule</h2>
  <p class="muted">One vertex is lit each step. Its fire then spreads for the steps that remain, its @template.part.term(text = "radius").@if(placed && burn.steps().stream().anyMatch(step -> step.placed() == null)) A @template.part.term(text = "filler") only uses up a step: any vertex would do.@endif</p>
  <p class="muted" id="strict">${burn.strictness()} <a href="/manual/terms#strict-schedule">What strict means</a>.</p>
  <div class="scroll plain short" tabindex="0" role="region" aria-label="Schedule">
    <table class="compact">
      <thead>
      <tr><th scope="col" class="num">Step</th><th scope="col">Vertex</th><th scope="col" class="num">@template.part.term(text = "Radius", of = "radius")</th><th scope="col" class="num" title="The vertices that this fire reaches first">@template.part.term(text = "Share", of = "share")</th>@if(placed)<th scope="col" class="num" title="The order in which the algorithm placed its balls">Placed</th>@endif</tr>
      </thead>
      <tbody>
      @for(var step : burn.steps())
        <tr>
          <td class="num">${step.step()}</td>
          <td class="name">${step.vertex()}</td>
          <td class="num">${step.radius()}</td>
          <td class="num">${Text.percent(step.share(), burn.graph().vertexCount())}</td>
          @if(placed)<td class="num muted">${step.placed() == null ? "filler" : Text.number(step.placed())}</td>@endif
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(burn.result().length() > BurnView.MAX_SHOWN)
    <p class="muted">These are the first ${BurnView.MAX_SHOWN} steps. The downloads have them all.</p>
  @endif
  <div class="actions">
    <a class="button quiet small" href="${path}/result.json">↓ JSON</a>
    <a class="button quiet small" href="${path}/schedule.csv">↓ CSV</a>
    @if(givesGraph)
      <a class="button quiet small" href="${path}/vertices.csv">↓ Burn times</a>
      <a class="button quiet small" href="${path}/fire.graphml">↓ GraphML for Gephi</a>
    @endif
  </div>
</section>
