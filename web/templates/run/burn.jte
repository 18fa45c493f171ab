@import burnlab.burn.catalogue.Catalogue
@import burnlab.web.view.BurnView
@import burnlab.web.view.RunView
@import burnlab.web.view.Text
@param RunView view
@param BurnView burn
!{var result = burn.result();}
!{var guarantee = Catalogue.guaranteeFor(result).orElse(null);}
!{Integer length = result.length();}
<section class="card" id="result">
  @if(length == null)
    <p class="answer">b ≥ ${Text.number(result.lowerBound())} <span class="badge warn">no schedule found</span></p>
  @elseif(result.optimal())
    <p class="answer">b = ${Text.number(length)} <span class="badge good">✓ verified and proved optimal</span></p>
  @else
    <p class="answer">${Text.number(result.lowerBound())} ≤ b ≤ ${Text.number(length)} <span class="badge good">✓ verified</span></p>
  @endif
  <dl class="stats">
    <div><dt>Schedule length</dt><dd>${Text.number(length)}</dd></div>
    <div><dt>Lower bound</dt><dd>${Text.number(result.lowerBound())}</dd></div>
    <div><dt>Proved ratio</dt><dd>${length == null ? "–" : Text.ratio((double) length / result.lowerBound())}</dd></div>
    @if(guarantee != null)
      <div><dt>Published guarantee</dt><dd>${Text.ratio(guarantee.ratio())}@if(!guarantee.covers()) <span class="badge warn">not for this run</span>@endif</dd></div>
    @endif
    <div><dt>Solving time</dt><dd>${Text.seconds(result.seconds())}</dd></div>
  </dl>
  @if(guarantee != null)
    <p class="muted" id="guarantee">The guarantee ${guarantee.covers() ? "covers" : "does not cover"} this run. ${guarantee.note()}</p>
    <p class="muted">The proved ratio is this run’s length over its lower bound. The guarantee is against the burning number itself, which may be higher than the bound.</p>
  @endif
  @for(String note : result.notes())
    <p class="muted">${note}</p>
  @endfor
</section>
@if(length == null)
  @template.run.proof(burn = burn, path = view.path())
@else
  <div class="columns">
    <div class="stack">
      @if(view.drawn())
        <section class="card">
          @template.fire.player(dataUrl = view.path() + "/drawing.json", downloadName = "run-" + view.run().id() + ".svg")
        </section>
      @else
        @template.part.plot(title = "Each source’s share", svg = burn.sharePlot(), download = view.path() + "/plots/shares.svg")
      @endif
      @template.part.plot(title = "Burned by step", svg = burn.curvePlot(), download = view.path() + "/plots/curve.svg")
    </div>
    <div class="stack">
      @template.run.schedule(burn = burn, path = view.path())
      @template.run.proof(burn = burn, path = view.path())
    </div>
  </div>
@endif
