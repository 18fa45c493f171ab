@import burnlab.web.run.BoundsScale
@import burnlab.web.view.Text
@param int lower
@param int upper
!{var scale = BoundsScale.around(lower, upper);}
<svg class="gap" role="img" aria-label="The burning number is between ${lower} and ${upper}">
  <line x2="100%" y1="30" y2="30"></line>
  @for(int tick : scale.ticks())
    <line x1="${scale.at(tick)}" x2="${scale.at(tick)}" y1="30" y2="42"></line>
    <text x="${scale.at(tick)}" y="57" text-anchor="middle">${Text.number(tick)}</text>
  @endfor
  <line class="open" x1="${scale.at(lower)}" x2="${scale.at(upper)}" y1="30" y2="30"></line>
</svg>
<p class="muted">Fewer than ${Text.number(lower)} steps are ruled out by a @template.part.term(text = "lower bound", of = "lower-bound"), and a @template.part.term(text = "schedule") of ${Text.number(upper)} is known. The @template.part.term(text = "burning number", of = "burning-number") b is somewhere on the bar.</p>
