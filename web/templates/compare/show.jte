@import burnlab.web.compare.CompareView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param CompareView view
!{var comparison = view.comparison();}
!{var rows = comparison.rows();}
@template.layout(page = page, title = "Compare runs", live = !comparison.finished(), content = @`
  @if(rows.isEmpty())
    <section class="empty">
      <h1>Nothing to compare yet</h1>
      <p>Tick two or more runs in a list, then press “Compare the ticked runs”.</p>
      <a class="button" href="/runs">Choose runs</a>
    </section>
  @else
    <div class="title">
      <h1>${Text.count(rows.size(), "run", "runs")} compared</h1>
      @if(page.member())<a class="button quiet" href="/runs">Choose other runs</a>@endif
    </div>
    @if(comparison.deleted() > 0)
      <p class="notice warn">${Text.count(comparison.deleted(), "run of this comparison was", "runs of this comparison were")} deleted.</p>
    @elseif(rows.size() == 1)
      <p class="notice">Tick at least two runs to see what differs.</p>
    @endif
    <div data-live="${!comparison.finished()}">
      @template.compare.table(comparison = comparison)
    </div>
    <div class="columns">
      @if(comparison.hasCurves())
        @template.part.plot(title = "Burned by each step", svg = view.curves(), download = "/compare/curves.svg" + comparison.query())
      @endif
      <section class="card" id="same">
        <h2>The same in all</h2>
        <dl class="facts">
          @for(var trait : comparison.traits(false))
            <dt>${trait.name()}</dt><dd>${trait.values().get(0)}</dd>
          @endfor
        </dl>
        @template.part.copy(label = "Link", text = page.origin() + "/compare" + comparison.query())
      </section>
    </div>
  @endif
`)
