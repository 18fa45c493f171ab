@import burnlab.web.view.Links
@import burnlab.web.view.Page
@import burnlab.web.set.SetView
@import burnlab.web.view.Text
@import java.util.Map
@param Page page
@param SetView view
!{var item = view.set().item();}
!{var report = view.report();}
!{boolean busy = view.pendingRuns() > 0;}
!{boolean fresh = view.experiments().isEmpty();}
!{int deleted = report.entries().size() - report.present().size();}
@template.layout(page = page, title = item.name(), live = busy, content = @`
  <div class="title">
    <h1>${item.name()}</h1>
    @if(page.member())
      <a class="button quiet" href="${Links.to("/experiments/new", Map.of("tag", view.set().tag()))}">Compare algorithms on it</a>
    @endif
  </div>
  @template.part.about(page = page, about = view.about())
  @template.part.error(form = view.form())
  @if(deleted > 0)
    <p class="notice warn">${Text.number(deleted)} of its graphs ${deleted == 1 ? "was" : "were"} deleted, so the figures may differ from those cited earlier.</p>
  @endif
  @if(!busy && page.mayChange(item) && !report.present().isEmpty() && (fresh || view.unprovedCount() > 0))
    <form class="filters" method="post" action="${view.path()}/solve" data-busy="Starting…">
      @template.part.csrf(page = page)
      <button>${fresh ? "Solve each graph" : "Try the " + Text.number(view.unprovedCount()) + " unproved again"}</button>
      <label>Seconds for each, at most <input name="timeLimit" value="${view.form().get("timeLimit")}" placeholder="60" inputmode="decimal"></label>
    </form>
  @endif
  <div data-live="${busy}">
    @template.set.summary(page = page, view = view)
    @template.set.extremes(page = page, view = view)
    @template.set.table(page = page, view = view)
  </div>
  <div class="columns even">
    <section class="card">
      <h2>Export</h2>
      <ul class="rows">
        <li><span><strong>Table</strong> <small>One row a graph</small></span> <a class="button quiet small" href="${view.path()}/table.csv">↓ CSV</a></li>
        <li>
          <span><strong>Graphs</strong> <small>In the set’s order</small></span>
          @if(view.fitsGraph6())<a class="button quiet small" href="${view.path()}/graphs.g6">↓ graph6</a>@endif
          <a class="button quiet small" href="${view.path()}/graphs.zip">↓ ZIP</a>
        </li>
        @for(var experiment : view.experiments())
          <li><span><strong><a href="${experiment.path()}">Runs of ${Text.time(experiment.createdAt())}</a></strong> <small>Graphs, schedules and proofs, which any Burnlab can import and verify</small></span> <a class="button quiet small" href="${experiment.path()}/archive.zip">↓ Archive</a></li>
        @endfor
      </ul>
    </section>
    <section class="card">
      <h2>Cite</h2>
      @template.part.citation(citation = view.citation(page))
      @if(page.accounts() && !item.published())
        <small>Only members can open this link until the set is published.</small>
      @endif
    </section>
  </div>
`)
