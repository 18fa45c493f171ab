@import burnlab.web.view.Page
@import burnlab.web.result.domination.ReductionView
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param Page page
@param RunView view
@param ReductionView shown
!{var found = shown.reduction();}
<section class="card" id="result">
  <p class="answer">Dominating set of size ${Text.number(found.dominatingSet().length)} <span class="badge good">✓ verified</span></p>
  <dl class="stats">
    <div><dt>Stopped at</dt><dd>${found.k() == null ? "fallback" : "k = " + found.k()}</dd></div>
    <div><dt>Domination number γ</dt><dd>${shown.gamma()} <span class="badge warn">unchecked</span></dd></div>
    <div><dt>Size over γ</dt><dd>${shown.ratio()}</dd></div>
    <div><dt>Promised factor</dt><dd>${found.factor() == null ? "none" : Text.number(found.factor())}</dd></div>
    <div><dt>Solving time</dt><dd>${Text.seconds(shown.result().seconds())}</dd></div>
  </dl>
  <p>
    @if(found.k() != null)
      At k = ${found.k()} the oracle <code>${shown.oracle()}</code> burned the gadget within the threshold ${shown.threshold()}, so the reduction stopped.
    @elseif(shown.gaveUp())
      The run ended before any gadget burned within ${shown.threshold()} steps, so it fell back to all vertices. A larger k, or an undecided one, might still succeed.
    @else
      For no k up to ${Text.number(found.lastK())} did <code>${shown.oracle()}</code> burn the gadget within ${shown.threshold()} steps, so the reduction fell back to all vertices.
    @endif
    @if(found.factor() != null)
      With an exact oracle the set has at most ${found.factor()}γ vertices.
    @elseif(shown.oracle().equals("best"))
      An exact oracle promises at most ${shown.subdivides() ? 8 : 2}γ vertices, but only once every step is decided.
    @else
      The theorem promises a factor of ${shown.subdivides() ? 8 : 4}⌈1/ε⌉ for an oracle within ${shown.subdivides() ? "4/3" : "2"} − ε of the optimum. This one has no such guarantee, and unless P = NP no fast one has.
    @endif
  </p>
  <p class="muted" id="unchecked">A verified set shows that γ ≤ ${Text.number(found.smallest().length)}. The bound γ ≥ ${Text.number(found.gammaLowerBound())} comes from a search that leaves no proof, so it is unchecked, as are the ratio and the factor.</p>
  @for(String note : shown.result().notes())
    <p class="muted">${view.attributed(note)}</p>
  @endfor
</section>
<div class="columns">
  <div class="stack">
    @if(!found.steps().isEmpty())
      @template.part.plot(title = "The oracle against the threshold", svg = shown.plot(), download = view.path() + "/plots/steps.svg")
      @template.run.steps(shown = shown)
    @endif
    @if(view.givesGraph())
      <section class="card">
        @template.fire.player(dataUrl = view.path() + "/drawing.json", downloadName = "run-" + view.run().id())
      </section>
    @endif
  </div>
  <div class="stack">
    @template.run.theorem(page = page, view = view, shown = shown)
    <section class="card" id="sets">
      <h2>The sets</h2>
      @for(var set : shown.sets())
        <h3>${set.name()}: ${Text.number(set.size())} <small class="muted">${set.meaning()}</small></h3>
        <p class="labels" tabindex="0">@for(String label : set.firstLabels())<code>${label}</code> @endfor@if(set.size() > set.firstLabels().size())…@endif</p>
      @endfor
      <div class="actions">
        <a class="button quiet small" href="${view.path()}/result.json">↓ JSON</a>
        @if(view.givesGraph())
          <a class="button quiet small" href="${view.path()}/vertices.csv">↓ CSV</a>
        @endif
      </div>
    </section>
  </div>
</div>
