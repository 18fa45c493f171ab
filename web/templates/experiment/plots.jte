@import burnlab.web.experiment.ExperimentPlot
@import burnlab.web.experiment.ExperimentView
@param ExperimentView view
!{var results = view.results();}
<div class="columns even level">
  @for(var plot : results.plots())
    <section class="card" id="${plot.id()}">
      <h2>${plot.title()} <a href="${view.plotLink(plot)}" aria-label="Download as SVG: ${plot.title()}">↓ SVG</a></h2>
      @if(plot == ExperimentPlot.DISTRIBUTION && results.plottable().size() > 1)
        !{var chosen = results.chosen();}
        <form class="find" method="get" action="${view.path()}#distribution">
          @if(results.listing().page() > 1)<input type="hidden" name="page" value="${results.listing().page()}">@endif
          <select name="graph" aria-label="Graph">
            @for(var each : results.plottable())
              <option value="${each.graph().id()}" selected="${each == chosen}">${each.name()}</option>
            @endfor
          </select>
          <button class="quiet">Show</button>
        </form>
      @endif
      <%-- The plot classes escape every text they are given. --%>
      $unsafe{plot.svg(results)}
      <p class="hint">${plot.hint(results.report())}</p>
    </section>
  @endfor
</div>
