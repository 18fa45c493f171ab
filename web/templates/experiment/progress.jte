@import burnlab.web.experiment.ExperimentView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param ExperimentView view
!{var progress = view.progress();}
!{var report = view.results().report();}
!{int deleted = view.experiment().plannedRuns() - progress.total();}
<dl class="stats">
  <div><dt>Status</dt><dd id="status">${progress.status().id()}</dd></div>
  <div><dt>Runs</dt><dd>@if(page.member())<a href="${view.runsLink("")}">${Text.number(progress.total())}</a>@else${Text.number(progress.total())}@endif</dd></div>
  <div><dt>Graphs</dt><dd>${Text.number(report.graphs().size())}</dd></div>
  <div><dt>Algorithms</dt><dd>${view.experiment().design().settings().size()}</dd></div>
  @if(!report.submitted().isEmpty())<div><dt>Submitted</dt><dd>${report.submitted().size()}</dd></div>@endif
  <div><dt>Seeds</dt><dd id="seeds">${view.seeds()}</dd></div>
  <div><dt>Time limit</dt><dd>${Text.seconds(view.experiment().design().timeLimitMillis() / 1000.0)}</dd></div>
</dl>
@if(!progress.status().finished())
  <section class="card">
    <p class="answer">${Text.number(progress.ended())} of ${Text.count(progress.total(), "run", "runs")}</p>
    <svg class="gap" viewBox="0 0 ${progress.total()} 1" preserveAspectRatio="none" role="progressbar" aria-label="Runs that have ended" aria-valuenow="${progress.ended()}" aria-valuemax="${progress.total()}">
      <rect width="${progress.ended()}" height="1"></rect>
    </svg>
    <p class="muted">${Text.number(progress.running())} running, ${Text.number(progress.queued())} waiting. Results appear as they come. You can also leave and come back.</p>
  </section>
@endif
@if(progress.failed() + progress.cancelled() > 0)
  <div class="notice ${progress.failed() > 0 ? "error" : "warn"}" id="unsuccessful">
    @if(progress.failed() > 0)<strong>${Text.count(progress.failed(), "run", "runs")} failed.</strong>@endif
    @if(progress.cancelled() > 0)<strong>${Text.count(progress.cancelled(), "run was", "runs were")} cancelled.</strong>@endif
    The statistics count only completed runs.
    @if(!view.failures().isEmpty())
      <ul>
        @for(var failure : view.failures())
          <li><a href="${failure.run().item().path()}">${failure.run().spec().algorithm()} on ${failure.graphName()}, seed ${failure.run().spec().seed()}</a>: ${failure.run().error()}</li>
        @endfor
        @if(page.member() && progress.failed() > view.failures().size())
          <li><a href="${view.runsLink("failed")}">All failed runs</a></li>
        @endif
      </ul>
    @endif
    @if(page.mayChange(view.experiment().item()))
      <div class="actions">@template.part.post(page = page, action = view.path() + "/retry", label = view.retryLabel())</div>
    @endif
  </div>
@endif
@if(deleted > 0)
  <p class="notice warn">${Text.number(deleted)} of its ${Text.count(view.experiment().plannedRuns(), "run", "runs")} ${deleted == 1 ? "was" : "were"} deleted, so the figures may differ from those cited earlier.</p>
@endif
