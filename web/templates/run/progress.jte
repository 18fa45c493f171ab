@import burnlab.burn.Problem
@import burnlab.burn.result.CheckedResult
@import burnlab.store.model.Status
@import burnlab.web.view.Page
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@import java.time.Duration
@import java.time.Instant
@param Page page
@param RunView view
!{var run = view.run();}
!{var progress = run.progress();}
<section class="card">
  <div data-live>
    @if(run.status() == Status.QUEUED)
      <p class="answer">Waiting for a worker</p>
      <p class="muted">It starts when its turn has come and each of its threads has a core. This page follows the run. You can also leave and come back.</p>
    @else
      @if(progress == null || view.problem() != Problem.BURNING)
        <p class="answer">Running</p>
      @elseif(progress.length() == 0)
        <p class="answer">b ≥ ${Text.number(progress.lowerBound())}</p>
      @else
        <p class="answer">${Text.number(progress.lowerBound())} ≤ b ≤ ${Text.number(progress.length())}</p>
        @template.run.scale(lower = progress.lowerBound(), upper = progress.length())
      @endif
      <p class="muted">
        @if(progress != null && progress.activity().equals(CheckedResult.CHECKING))
          Solving is over. Now <a href="/manual/proofs">checking the proof</a> of the lower bound.
        @else
          ${Duration.between(run.startedAt(), Instant.now()).toSeconds()} s of at most ${Text.seconds(run.spec().timeLimit().toMillis() / 1000.0)}@if(progress != null && !progress.activity().isEmpty()): ${progress.activity()}@endif.
        @endif
        @if(run.cancelRequested())Stopping…@endif
      </p>
    @endif
  </div>
  @if(page.mayChange(run.item()))
    <form method="post" action="${view.path()}/cancel" class="actions">
      @template.part.csrf(page = page)
      <button class="quiet">Cancel the run</button>
      <small>It keeps its best schedule and bound.</small>
    </form>
  @endif
</section>
