@import burnlab.burn.Reduction.Outcome
@import burnlab.web.result.domination.ReductionView
@import burnlab.web.view.Text
@param ReductionView shown
<section class="card" id="steps">
  <h2>Each k</h2>
  <div class="scroll plain short" tabindex="0" role="region" aria-label="Each k">
    <table class="compact">
      <thead>
      <tr><th scope="col" class="num">k</th><th scope="col">Burned in time?</th><th scope="col" class="num">Threshold</th><th scope="col" class="num">Oracle’s length</th><th scope="col" class="num">Lower bound</th><th scope="col" class="num">Vertices</th><th scope="col" class="num">Edges</th></tr>
      </thead>
      <tbody>
      @for(var step : shown.shownSteps())
        <tr>
          <td class="num">${step.k()}</td>
          <td>
            @if(step.outcome() == Outcome.YES)
              <span class="badge good">yes</span>
            @elseif(step.outcome() == Outcome.NO)
              no, unchecked
            @else
              <span class="badge warn">undecided</span>
            @endif
          </td>
          <td class="num">${Text.number(step.threshold())}</td>
          <td class="num">${Text.number(step.length())}</td>
          <td class="num">${Text.number(step.lowerBound())}</td>
          <td class="num">${Text.number(step.vertices())}</td>
          <td class="num">${Text.number(step.edges())}</td>
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(shown.shownSteps().size() < shown.reduction().steps().size())
    <p class="muted">These are the last ${shown.shownSteps().size()} steps. The JSON has them all.</p>
  @endif
  <p class="muted">These are the oracle’s answers as the run reported them. No proofs are kept, so no checker has confirmed a no or a lower bound.</p>
  @if(shown.undecided() > 0)
    <p class="muted">An undecided step was cut short. More time may turn it into a yes, and the reduction would then stop there.</p>
  @endif
</section>
