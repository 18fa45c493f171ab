@import burnlab.web.view.BurnView
@import burnlab.web.view.Text
@param BurnView burn
@param String path
!{int bound = burn.result().lowerBound();}
!{String balls = bound == 2 ? "one ball, of radius 0" : (bound - 1) + " balls, one of each radius from 0 to " + (bound - 2);}
<section class="card" id="proof">
  <h2>Why it takes at least ${Text.count(bound, "step", "steps")}</h2>
  @if(bound == 1)
    <p>Nothing burns until a vertex is lit, so every graph takes at least one step.</p>
  @else
    <p>A schedule of ${Text.count(bound - 1, "step", "steps")} burns ${balls}.
      @if(burn.totalWeight() == null)
        Wherever their centers lie, they miss at least one of these ${Text.number(burn.witnessCount())} vertices:
      @elseif(burn.equalWeights())
        Take for each radius the ball that holds the most of these ${Text.number(burn.witnessCount())} vertices. Even those hold fewer than ${Text.number(burn.witnessCount())} together, so some vertex stays unburned:
      @else
        Give these ${Text.number(burn.witnessCount())} vertices the weights in brackets, ${Text.number(burn.totalWeight())} in all. The heaviest balls of those radii together weigh less than that, so some vertex stays unburned:
      @endif
    </p>
    <p class="labels" tabindex="0">@for(String witness : burn.witnesses())<code>${witness}</code> @endfor@if(burn.witnessCount() > BurnView.MOST_SHOWN)…@endif</p>
    <p>You need not trust the solver. <code>burnlab verify</code> checks this claim with code of its own, and any integer-programming solver will find the LP file infeasible.</p>
    <div class="actions"><a class="button quiet small" href="${path}/proof.lp">↓ The proof as an LP file</a></div>
  @endif
</section>
