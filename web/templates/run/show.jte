@import burnlab.burn.Version
@import burnlab.store.model.Status
@import burnlab.web.result.burning.BurnView
@import burnlab.web.view.Page
@import burnlab.web.result.domination.ReductionView
@import burnlab.web.run.RunView
@param Page page
@param RunView view
!{var run = view.run();}
!{boolean finished = run.status().finished();}
@template.layout(page = page, title = view.title(), live = !finished, content = @`
  <div class="title">
    <h1>@if(!run.item().name().isEmpty())${run.item().name()}: @endif${view.lead()} @if(view.graphOpens())<a href="${view.graph().item().path()}">${view.graph().name()}</a>@else${view.graph().name()}@endif</h1>
    @if(finished && page.member() && !view.submitted())
      <form method="post" action="${view.path()}/again">
        @template.part.csrf(page = page)
        <button>Run again@if(view.ofOtherVersion()) with ${Version.CURRENT}@endif</button>
      </form>
    @endif
  </div>
  @template.part.about(page = page, about = view.about())
  @if(view.ofOtherVersion() && page.member() && !view.submitted())
    <p class="notice" id="version">This run is from another version, Burnlab ${run.summary().version()}. Running it again uses ${Version.CURRENT}, whose result may differ.</p>
  @endif
  @if(view.repeat() != null)
    !{boolean sameVersion = view.repeat().earlierVersion().equals(run.summary().version());}
    <p class="notice ${view.repeat().identical() ? "" : "warn"}" id="repeat">
      @if(view.repeat().identical())
        ✓ The ${view.problem().solutionName()} came out identical to <a href="/runs/${view.repeat().earlierId()}">the earlier run’s</a>.
      @else
        The result differs from <a href="/runs/${view.repeat().earlierId()}">the earlier run’s</a>.@if(sameVersion) That happens when this run is stopped sooner.@endif <a href="/compare?runs=${view.repeat().earlierId()},${run.id()}">Compare them</a>.
      @endif
      @if(!sameVersion)
        That run is from another version, Burnlab ${view.repeat().earlierVersion()}, and this one from ${run.summary().version()}.
      @endif
    </p>
  @endif
  @if(run.status() == Status.FAILED)
    <p class="notice error" role="alert"><strong>This run failed.</strong> ${view.attributed(run.error())}</p>
  @elseif(run.status() == Status.CANCELLED)
    <p class="notice warn">This run was cancelled${run.summary() == null ? " before it found anything." : ". Here is the best it had found."}</p>
  @elseif(run.summary() != null && run.summary().stopped().equals("time-limit"))
    <p class="notice warn">The time limit stopped this run. Here is the best it had found@if(!view.ofOtherVersion()); running it again replays the same amount of work@endif.</p>
  @endif
  @template.graph.reading(page = page, reading = view.reading())
  @if(!finished)
    @template.run.progress(page = page, view = view)
  @elseif(view.shown() instanceof BurnView burn)
    @template.run.burn(page = page, view = view, burn = burn)
  @elseif(view.shown() instanceof ReductionView reduction)
    @template.run.reduction(page = page, view = view, shown = reduction)
  @endif
  @if(view.next() != null && !(view.shown() instanceof BurnView))
    @template.run.continuing(page = page, path = view.path(), next = view.next())
  @endif
  @template.run.record(page = page, view = view)
`)
