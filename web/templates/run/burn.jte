@import burnlab.picture.Tikz
@import burnlab.store.model.ProofStatus
@import burnlab.web.result.burning.BurnView
@import burnlab.web.view.Page
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param Page page
@param RunView view
@param BurnView burn
!{var result = burn.result();}
!{Integer length = result.length();}
<section class="headline" id="result">
  @if(!burn.proofChecked())
    @if(length == null)
      <p class="answer">No schedule found</p>
    @else
      <p class="answer">b ≤ ${Text.number(length)} <span class="badge good">✓ schedule verified</span></p>
    @endif
  @elseif(length == null)
    <p class="answer">b ≥ ${Text.number(result.lowerBound())} <span class="badge warn">no schedule found</span></p>
  @elseif(result.optimal())
    <p class="answer">b = ${Text.number(length)} <span class="badge good">✓ verified and proved optimal</span></p>
  @else
    <p class="answer">${Text.number(result.lowerBound())} ≤ b ≤ ${Text.number(length)} <span class="badge good">✓ verified</span></p>
  @endif
  <p class="muted">b is the @template.part.term(text = "burning number", of = "burning-number"): the fewest steps that burn the whole graph. <a href="/manual/terms">See an example</a>.</p>
</section>
@if(!burn.proofChecked())
  <div data-live="${burn.proof() == ProofStatus.WAITING}">
    <p class="notice ${burn.proof() == ProofStatus.REJECTED ? "error" : "warn"}" id="unchecked">This run’s lower bound is ${Text.number(result.lowerBound())}. ${burn.proof().explanation()}</p>
  </div>
@endif
@if(view.next() != null)
  @template.run.continuing(page = page, path = view.path(), next = view.next())
@endif
@if(length == null)
  @template.run.figures(view = view, burn = burn)
  @template.run.proof(view = view, burn = burn)
@else
  <div class="columns">
    <div class="stack">
      @if(view.givesGraph())
        <section class="card">
          @template.fire.player(dataUrl = view.path() + "/drawing.json", downloadName = "run-" + view.run().id(), tikzUrl = Tikz.suits(burn.graph()) ? view.path() + "/fire.tex" : null)
          @if(page.member())
            <p><a href="${view.graph().item().path()}/submit">Light it yourself</a></p>
          @endif
        </section>
      @endif
      @template.part.plot(title = "Burned by step", svg = burn.curvePlot(), download = view.path() + "/plots/curve.svg")
      @if(length > BurnView.STEPS_IN_VIEW)
        @template.part.plot(title = "Each source’s share", svg = burn.sharePlot(), download = view.path() + "/plots/shares.svg")
      @endif
    </div>
    <div class="stack">
      @template.run.figures(view = view, burn = burn)
      @template.run.schedule(burn = burn, path = view.path(), givesGraph = view.givesGraph())
      @template.run.proof(view = view, burn = burn)
    </div>
  </div>
@endif
