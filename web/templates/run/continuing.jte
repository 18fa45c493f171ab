@import burnlab.lab.run.Runs
@import burnlab.web.run.ContinueView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param String path
@param ContinueView next
!{var origin = next.origin();}
!{var better = next.better();}
@if(next.continues() != null)
  <p class="muted" id="origin">This run continues <a href="/runs/${next.continues()}">an earlier one</a>.</p>
@elseif(origin.boundFrom() != null || origin.scheduleFrom() != null)
  <p class="muted" id="origin">
    This run starts from the best that the lab knew.
    @if(origin.scheduleFrom() != null)<a href="/runs/${origin.scheduleFrom()}">The schedule’s run</a>.@endif
    @if(origin.boundFrom() != null)<a href="/runs/${origin.boundFrom()}">The lower bound’s run</a>.@endif
  </p>
@endif
@if(next.betterKnown())
  <p class="notice" id="better">
    Other runs did better.
    @if(better.interval().lower() != null)<a href="/runs/${better.lowerRun()}">One proves b ≥ ${Text.number(better.interval().lower())}</a>.@endif
    @if(better.interval().upper() != null)<a href="/runs/${better.upperRun()}">One has a schedule of length ${Text.number(better.interval().upper())}</a>.@endif
  </p>
@endif
@if(next.gap() || next.form().failed())
  <form method="post" action="${path}/continue" id="continue">
    @template.part.csrf(page = page)
    @if(next.form().failed())
      @template.part.error(form = next.form())
    @endif
    <div class="actions">
      <label class="inline">Try to close the gap for <input name="timeLimit" value="${next.form().get("timeLimit")}" placeholder="60" inputmode="decimal"> seconds</label>
      @if(next.betterKnown())
        <label class="inline"><input type="checkbox" name="from" value="${Runs.BEST_KNOWN}" checked="${!next.form().failed() || !next.form().get("from").isEmpty()}"> from the best known</label>
      @endif
      <button>Continue</button>
      <small>A new run of <code>best</code> starts from these bounds, and is never worse.</small>
    </div>
  </form>
@endif
