@import burnlab.lab.experiment.Report
@import burnlab.web.view.ExperimentResults
@import burnlab.web.view.Text
@param Report report
@if(report.graphs().size() > 1 && !report.burning().isEmpty())
  <section id="overall">
    <h2>Over all graphs</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="Results over all graphs">
      <table class="figures">
        <thead>
        <tr>
          <th scope="col">Algorithm</th>
          <th scope="col" class="num">Mean ratio</th>
          <th scope="col" class="num">Worst ratio</th>
          <th scope="col" class="num">Promised</th>
          <th scope="col" class="num">Optimum reached on</th>
          <th scope="col" class="num">Mean time</th>
        </tr>
        </thead>
        <tbody>
        @for(var column : report.burning())
          !{var overall = report.overall(column);}
          <tr>
            <th scope="row">${column.setting().algorithm()} <small>${column.setting().paramsText()}</small></th>
            <td class="num">${ExperimentResults.fixed(overall.meanRatio())}</td>
            <td class="num">${ExperimentResults.fixed(overall.worstRatio())}</td>
            <td class="num muted">${column.guarantee() == null ? "–" : Text.ratio(column.guarantee())}</td>
            <td class="num">${Text.number(overall.optimal())} of ${Text.number(overall.graphs())}</td>
            <td class="num">${ExperimentResults.seconds(overall.meanSeconds())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
    <p class="hint">The worst ratio is that of a single run. A randomized algorithm’s promise is for large burning numbers and holds with high probability, so one run can exceed it.</p>
  </section>
@endif
