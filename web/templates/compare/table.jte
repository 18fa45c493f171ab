@import burnlab.web.compare.Comparison
@import burnlab.web.view.Text
@param Comparison comparison
!{var traits = comparison.traits(true).stream().filter(trait -> !trait.name().equals("Algorithm")).toList();}
<div class="scroll comparison" tabindex="0" role="region" aria-label="The runs and what differs between them">
  <table class="figures">
    <thead>
    <tr>
      <th scope="col">Run</th>
      <th scope="col" class="num">Length</th>
      <th scope="col" class="num">Best known b</th>
      <th scope="col" class="num">Ratio</th>
      <th scope="col" class="num">Own lower bound</th>
      @if(comparison.otherSolution().isPresent())<th scope="col" class="num">${comparison.otherSolution().get()}</th>@endif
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
        <th scope="row"><span class="badge">${comparison.letter(i)}</span> <a href="${run.item().path()}">${comparison.title(i)}</a>@if(!run.item().name().isEmpty()) <small>${Comparison.algorithm(run)}</small>@endif</th>
        <td class="num">@if(comparison.shortest(run))<span class="badge good">shortest</span> @endif${Text.number(length)}</td>
        <td class="num">${comparison.bounds(run).interval().text()}</td>
        <td class="num">${comparison.ratio(run)}</td>
        <td class="num">${Text.number(summary == null ? null : summary.lowerBound())}@if(summary != null && summary.lowerBound() != null && !summary.proofChecked()) <small>unchecked</small>@endif</td>
        @if(comparison.otherSolution().isPresent())<td class="num">${Text.number(summary == null ? null : summary.otherSize())}</td>@endif
        <td class="num">${comparison.time(run)}</td>
        <td>@template.part.status(run = run)</td>
        @for(var trait : traits)<td class="differs">${trait.values().get(i)}</td>@endfor
      </tr>
    @endfor
    </tbody>
  </table>
</div>
<p class="hint">The ratio is the length over the best lower bound that any run in this lab has proved.@if(!traits.isEmpty()) The tinted columns are the settings that differ.@endif</p>
