@import burnlab.web.view.Comparison
@import burnlab.web.view.ExperimentResults
@import burnlab.web.view.Text
@param Comparison comparison
!{var traits = comparison.traits(true).stream().filter(trait -> !trait.name().equals("Algorithm")).toList();}
<div class="scroll comparison" tabindex="0" role="region" aria-label="The runs and what differs between them">
  <table class="figures">
    <thead>
    <tr>
      <th scope="col">Run</th>
      <th scope="col" class="num">Length</th>
      <th scope="col" class="num">Lower bound</th>
      <th scope="col" class="num">Proved ratio</th>
      @if(comparison.hasSets())<th scope="col" class="num">Dominating set</th>@endif
      <th scope="col" class="num">Time</th>
      <th scope="col">Status</th>
      @for(var trait : traits)<th scope="col" class="differs">${trait.name()}</th>@endfor
    </tr>
    </thead>
    <tbody>
    @for(int i = 0; i < comparison.rows().size(); i++)
      !{var run = comparison.rows().get(i).run();}
      !{var summary = run.summary();}
      !{Integer length = summary == null ? null : summary.length();}
      <tr>
        <th scope="row"><span class="badge">${comparison.letter(i)}</span> <a href="${run.item().path()}">${comparison.title(i)}</a>@if(!run.item().name().isEmpty()) <small>${run.spec().algorithm()}</small>@endif</th>
        <td class="num">@if(comparison.shortest(run))<span class="badge good">shortest</span> @endif${Text.number(length)}</td>
        <td class="num">${Text.number(summary == null ? null : summary.lowerBound())}</td>
        <td class="num">${length == null ? "–" : ExperimentResults.fixed((double) length / summary.lowerBound())}</td>
        @if(comparison.hasSets())<td class="num">${Text.number(summary == null ? null : summary.dominatingSetSize())}</td>@endif
        <td class="num">${summary == null ? "–" : Text.seconds(summary.seconds())}</td>
        <td>@template.part.status(run = run)</td>
        @for(var trait : traits)<td class="differs">${trait.values().get(i)}</td>@endfor
      </tr>
    @endfor
    </tbody>
  </table>
</div>
@if(!traits.isEmpty())<p class="hint">The tinted columns are the settings that differ.</p>@endif
