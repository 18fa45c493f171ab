@import burnlab.format.GraphExport
@import burnlab.web.result.burning.BurnView
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param RunView view
@param BurnView burn
!{String path = view.path();}
!{String files = "run-" + view.run().id();}
!{int bound = burn.result().lowerBound();}
!{String balls = bound == 2 ? "one ball, of radius 0" : (bound - 1) + " balls, one of each radius from 0 to " + (bound - 2);}
<section class="card" id="proof">
  <h2>${burn.proofChecked() ? "Why it takes" : "The claim that it takes"} at least ${Text.count(bound, "step", "steps")}</h2>
  @if(bound == 1)
    <p>Nothing burns until a vertex is lit, so every graph takes at least one step.</p>
  @else
    <p>A schedule of ${Text.count(bound - 1, "step", "steps")} burns ${balls}.
      The @template.part.term(text = "certificate") is a set of ${Text.number(burn.witnessCount())} vertices@if(burn.totalWeight() == null).
        Wherever the balls lie, they miss at least one of them.
      @elseif(burn.equalWeights()).
        Take for each radius the ball that holds the most of them. Even those hold fewer than ${Text.number(burn.witnessCount())} together, so some vertex stays unburned.
      @else with weights from ${burn.weightRange()}, ${Text.number(burn.totalWeight())} in all.
        The heaviest balls of those radii together weigh less than that, so some vertex stays unburned.
      @endif
    </p>
    @if(burn.witnessesListed())
      <p class="labels" tabindex="0">@for(String witness : burn.witnesses())<code>${witness}</code> @endfor</p>
    @else
      @if(view.givesGraph())
        @template.fire.player(dataUrl = path + "/drawing.json", downloadName = "certificate", show = "certificate")
      @endif
      <p><small><a href="${path}/result.json">The result’s JSON</a> lists them all.</small></p>
    @endif
    @if(burn.proof().accepted())
      <p>The checker has <a href="/manual/proofs">replayed the proof</a>@if(!burn.proofChecked()) on the rounded lengths@endif.</p>
      @if(view.givesGraph())
        <p>A short Python script, which shares no code with it, checks the graph, the schedule and the proof again. The LP file states the claim for any integer-programming solver; where that would be too large, it only repeats Burnlab’s own sum, and says so.</p>
        @template.part.copy(label = "Check it yourself", text = "python3 check_proof.py " + Text.fileName(view.graph(), GraphExport.EDGE_LIST) + " " + files + ".json " + files + "-proof.txt")
      @endif
    @endif
    <div class="actions">
      @if(burn.proof().accepted())
        <a class="button quiet small" href="${path}/check_proof.py">↓ Script</a>
        @if(view.givesGraph())
          <a class="button quiet small" href="${path}/graph">↓ Graph</a>
        @endif
        <a class="button quiet small" href="${path}/result.json">↓ Result</a>
        <a class="button quiet small" href="${path}/proof">↓ Proof</a>
      @endif
      @if(view.givesGraph())
        <a class="button quiet small" href="${path}/proof.lp">↓ LP file</a>
      @endif
    </div>
  @endif
</section>
