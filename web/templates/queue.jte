@import burnlab.web.view.Page
@import burnlab.web.view.QueueView
@import burnlab.web.view.Text
@param Page page
@param QueueView view
!{boolean busy = view.queued() > 0 || !view.running().isEmpty();}
@template.layout(page = page, title = "Queue", live = busy, content = @`
  <div class="title"><h1>Queue</h1></div>
  @if(busy)
    <div data-live>
      <section>
        <h2>${Text.number(view.running().size())} running</h2>
        @if(!view.running().isEmpty())
          @template.run.table(page = page, rows = view.running())
        @endif
      </section>
      <section>
        <h2>${Text.number(view.queued())} waiting @if(view.queued() > view.waiting().size())<a href="/runs?status=queued">All of them</a>@endif</h2>
        <p class="muted">People take turns, and a single run goes ahead of its owner’s experiments.</p>
        @if(!view.waiting().isEmpty())
          @template.run.table(page = page, rows = view.waiting())
        @endif
      </section>
    </div>
  @else
    <section class="empty">
      <h2>Nothing is running or waiting</h2>
      <p>Runs appear here from the moment they are started, and survive a restart.</p>
      <a class="button" href="/graphs">Choose a graph to burn</a>
    </section>
  @endif
`)
