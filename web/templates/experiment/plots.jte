@import burnlab.web.view.ExperimentView
@param ExperimentView view
!{var results = view.results();}
!{var chosen = results.chosen();}
@if(chosen != null)
  <div class="columns even level">
    <%-- The plot classes escape every text they are given. --%>
    @if(!results.report().burning().isEmpty())
      <section class="card" id="ratio">
        <h2>Ratio to the proved bound <a href="${view.plotLink("ratio")}" aria-label="Download as SVG: the ratios">↓ SVG</a></h2>
        $unsafe{results.ratioPlot()}
        <p class="hint">The lines are what the paper promises against the burning number. Where that is not proved, the true ratio may be lower than shown.@if(results.paged()) These are the graphs on page ${results.listing().page()} of the table.@endif</p>
      </section>
    @endif
    <section class="card" id="distribution">
      <h2>Distribution over seeds <a href="${view.plotLink("distribution")}" aria-label="Download as SVG: the distribution">↓ SVG</a></h2>
      @if(results.blocks().size() > 1)
        <form class="find" method="get" action="${view.path()}#distribution">
          @if(results.paged())<input type="hidden" name="page" value="${results.listing().page()}">@endif
          <select name="graph" aria-label="Graph">
            @for(var block : results.blocks())
              <option value="${block.graph().id()}" selected="${block == chosen}" disabled="${!block.hasSizes()}">${block.graph().name()}</option>
            @endfor
          </select>
          <button class="quiet">Show</button>
        </form>
      @endif
      $unsafe{results.distributionPlot()}
    </section>
  </div>
@endif
