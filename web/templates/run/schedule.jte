@import burnlab.web.view.BurnView
@import burnlab.web.view.Text
@param BurnView burn
@param String path
<section class="card" id="schedule">
  <h2>Schedule</h2>
  <div class="scroll plain short" tabindex="0" role="region" aria-label="Schedule">
    <table class="compact">
      <thead>
      <tr><th scope="col" class="num">Step</th><th scope="col">Vertex</th><th scope="col" class="num">Radius</th><th scope="col" class="num" title="The vertices that this fire reaches first">Share</th><th scope="col" class="num" title="The order in which the algorithm placed its balls">Placed</th></tr>
      </thead>
      <tbody>
      @for(var step : burn.steps())
        <tr>
          <td class="num">${step.step()}</td>
          <td class="name">${step.vertex()}</td>
          <td class="num">${step.radius()}</td>
          <td class="num">${Text.percent(step.share(), burn.graph().vertexCount())}</td>
          <td class="num muted">${step.placed() == null ? "filler" : Text.number(step.placed())}</td>
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(burn.result().length() > BurnView.MOST_SHOWN)
    <p class="muted">These are the first ${BurnView.MOST_SHOWN} steps. The downloads have them all.</p>
  @endif
  <div class="actions">
    <a class="button quiet small" href="${path}/result.json">↓ JSON</a>
    <a class="button quiet small" href="${path}/schedule.csv">↓ CSV</a>
    <a class="button quiet small" href="${path}/vertices.csv">↓ Burn times</a>
    <a class="button quiet small" href="${path}/fire.graphml">↓ GraphML for Gephi</a>
  </div>
</section>
