@import burnlab.web.result.burning.BurnView
@import burnlab.web.view.Page
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param Page page
@param RunView view
!{var run = view.run();}
!{var spec = run.spec();}
<div class="columns even">
  <section class="card">
    <h2>How it was run</h2>
    <dl class="facts">
      <dt>Algorithm</dt><dd>${spec.algorithm()}</dd>
      @if(!view.submitted())
        <dt>Parameters</dt><dd>${spec.params().isEmpty() ? "none" : spec.setting().paramsText()}</dd>
        <dt>Seed</dt><dd>${spec.seed()}</dd>
        <dt>Time limit</dt><dd>${Text.seconds(spec.timeLimit().toMillis() / 1000.0)}</dd>
      @elseif(spec.params().containsKey("name"))
        <dt>Submitted as</dt><dd>${spec.params().get("name")}</dd>
        <dt>Seed</dt><dd>${spec.seed()}</dd>
        @if(run.summary().seconds() > 0)<dt>Reported time</dt><dd>${Text.seconds(run.summary().seconds())}</dd>@endif
      @endif
      @if(view.experiment() != null)
        <dt>Experiment</dt><dd><a href="${view.experiment().path()}">${view.experiment().name()}</a></dd>
      @endif
      @if(run.startedAt() != null)
        <dt>Started</dt><dd>${Text.time(run.startedAt())}</dd>
      @endif
      @if(run.finishedAt() != null)
        <dt>Finished</dt><dd>${Text.time(run.finishedAt())}</dd>
      @endif
      @if(run.summary() != null)
        <dt>Version</dt><dd>${run.summary().version()}</dd>
      @endif
    </dl>
    @if(view.shown() != null && !view.shown().result().guesses().isEmpty())
      !{var guesses = view.shown().result().guesses();}
      <details>
        <summary>${Text.count(guesses.size(), "guess", "guesses")} of g tried</summary>
        <div class="scroll plain short" tabindex="0" role="region" aria-label="Guesses">
          <table class="compact">
            @if(guesses.size() > BurnView.MAX_SHOWN)<caption>The last ${BurnView.MAX_SHOWN}</caption>@endif
            <thead><tr><th scope="col" class="num">g</th><th scope="col" class="num">Length</th><th scope="col">Outcome</th></tr></thead>
            <tbody>
            @for(var guess : guesses.subList(Math.max(0, guesses.size() - BurnView.MAX_SHOWN), guesses.size()))
              <tr><td class="num">${guess.g()}</td><td class="num">${Text.number(guess.length())}</td><td>${guess.accepted() ? "accepted" : "rejected"}</td></tr>
            @endfor
            </tbody>
          </table>
        </div>
      </details>
    @endif
  </section>
  <section class="card">
    <h2>Repeat and cite</h2>
    @template.part.copy(label = "On the command line", text = view.commandLine())
    @if(view.givesGraph())
      <p><small>Download <a href="${view.path()}/graph">the graph</a>@if(view.hasStart()), <a href="${view.path()}/start.json">the start</a>@endif@if(run.summary() != null) and <a href="${view.path()}/result.json">the result</a>@endif.</small></p>
    @endif
    @if(view.shown() != null)
      @template.part.citation(citation = view.citation(page, view.shown()))
    @endif
  </section>
</div>
