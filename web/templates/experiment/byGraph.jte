@import burnlab.web.view.ExperimentResults
@import burnlab.web.view.ExperimentView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param ExperimentView view
!{var results = view.results();}
!{var report = results.report();}
<section id="by-graph">
  <h2>${report.graphs().size() > 1 ? "Graph by graph" : "Results"}</h2>
  <div class="scroll" tabindex="0" role="region" aria-label="Results by graph">
    <table class="figures">
      <thead>
      <tr>
        <th scope="col">Algorithm</th>
        <th scope="col" class="num">Best</th>
        <th scope="col" class="num">Mean</th>
        <th scope="col" class="num"><abbr title="Sample standard deviation">SD</abbr></th>
        <th scope="col" class="num">Worst</th>
        <th scope="col" class="num">Ratio</th>
        @if(report.givesG())<th scope="col" class="num">Succeeded</th>@endif
        <th scope="col" class="num">Mean time</th>
        <th scope="col" class="num">Runs</th>
      </tr>
      </thead>
      @for(var block : results.blocks())
        !{var graph = block.graph();}
        !{var figures = block.figures();}
        <tbody>
        <tr class="group">
          <th scope="rowgroup" colspan="${report.givesG() ? 9 : 8}">
            <div>
              @if(page.member() || graph.item().published())<a href="${graph.item().path()}">${graph.name()}</a>@else${graph.name()}@endif
              <small>${Text.count(graph.vertices(), "vertex", "vertices")}, ${Text.count(graph.edges(), "edge", "edges")}</small>
              @if(report.columns().stream().anyMatch(figures::optimal))
                <span class="badge good">b = ${Text.number(figures.lowerBound())}</span>
              @elseif(figures.lowerBound() > 0)
                <span class="badge">b ≥ ${Text.number(figures.lowerBound())}</span>
              @endif
            </div>
          </th>
        </tr>
        @for(var column : report.columns())
          !{var cell = figures.cell(column);}
          !{var successes = column.successes(cell);}
          <tr>
            <th scope="row">
              ${column.setting().algorithm()} <small>${column.setting().paramsText()}</small>
              @if(column.reduces())<span class="badge">dominating set</span>@endif
              @if(cell.cutShort() > 0)<span class="badge warn">${Text.number(cell.cutShort())} out of time</span>@endif
              @if(cell.found() < cell.runs())<span class="badge">${Text.number(cell.runs() - cell.found())} found none</span>@endif
            </th>
            <td class="num">@if(figures.optimal(column))<span class="proved" title="Proved optimal">✓</span> @endif@if(cell.bestRunId() == null)–@else<a href="/runs/${cell.bestRunId()}">${Text.number(cell.best())}</a>@endif</td>
            <td class="num">${ExperimentResults.fixed(cell.mean())}</td>
            <td class="num">${ExperimentResults.fixed(cell.deviation())}</td>
            <td class="num">${Text.number(cell.worst())}</td>
            <td class="num">${ExperimentResults.fixed(figures.ratio(column))}</td>
            @if(report.givesG())
              <td class="num">@if(successes == null)–@else${Text.number(successes.part())} of ${Text.number(successes.whole())} <small>${Text.percent(successes.part(), successes.whole())}</small>@endif</td>
            @endif
            <td class="num">${ExperimentResults.seconds(cell.meanSeconds())}</td>
            <td class="num">@if(page.member() && cell.runs() > 0)<a href="${view.runsLink(graph.id(), column.setting().algorithm(), "")}">${Text.number(cell.runs())}</a>@else${Text.number(cell.runs())}@endif</td>
          </tr>
        @endfor
        </tbody>
      @endfor
    </table>
  </div>
  <p class="hint">
    Figures are schedule lengths, and ✓ marks a proved optimum. The ratio is the mean over the best lower bound that any run in this lab has proved.
    @if(report.givesG())A given g succeeds when the schedule is no longer than the algorithm promises for that g.@endif
  </p>
  @template.part.pager(listing = results.listing(), path = view.path(), more = results.more())
</section>
