@import burnlab.burn.catalogue.Catalogue
@import burnlab.web.result.burning.BurnView
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param RunView view
@param BurnView burn
!{var result = burn.result();}
!{Integer length = result.length();}
!{var guarantee = Catalogue.guaranteeFor(result).orElse(null);}
<section class="card" id="figures">
  <dl class="stats">
    <div><dt>@template.part.term(text = "Schedule length", of = "schedule")</dt><dd>${Text.number(length)}</dd></div>
    <div><dt>@template.part.term(text = "Lower bound", of = "lower-bound")</dt><dd>${Text.number(result.lowerBound())}@template.part.unchecked(proof = burn.proof())</dd></div>
    <div><dt>@template.part.term(text = burn.proofChecked() ? "Proved ratio" : "Ratio to that bound", of = "ratio")</dt><dd>${length == null ? "–" : Text.ratio((double) length / result.lowerBound())}</dd></div>
    @if(guarantee != null)
      <div><dt>Published guarantee</dt><dd>${Text.ratio(guarantee.ratio())}@if(!guarantee.covers()) <span class="badge warn">not for this run</span>@endif</dd></div>
    @endif
    @if(!view.submitted())
      <div><dt>Solving time</dt><dd>${Text.seconds(result.seconds())}</dd></div>
    @endif
  </dl>
  @if(guarantee != null)
    <p class="muted" id="guarantee">The guarantee ${guarantee.covers() ? "covers" : "does not cover"} this run. ${guarantee.note()}</p>
    <p class="muted">The ratio is this run’s length over its lower bound. The guarantee is against the burning number itself, which may be higher than the bound.</p>
  @endif
  @for(String note : result.notes())
    <p class="muted">${view.attributed(note)}</p>
  @endfor
</section>
