@import burnlab.web.view.Page
@import burnlab.web.home.QueueView
@import burnlab.web.view.Text
@param Page page
@param QueueView view
!{boolean busy = view.queued() > 0 || !view.running().isEmpty() || !view.jobs().isEmpty();}
@template.layout(page = page, title = "Queue", live = busy, content = @`
  <div class="title"><h1>Queue</h1></div>
  @if(busy)
    <div data-live>
      @if(!view.jobs().isEmpty())
        <section class="card" id="jobs">
          <h2>Jobs</h2>
          <ul class="rows">
            @for(var job : view.jobs())
              <li>
                <span><strong>${job.title()}</strong> <small>@if(page.accounts())${view.owner(job)}, @endif${view.age(job)} so far</small></span>
                @if(job.cancelled())
                  <small>Stopping…</small>
                @elseif(job.mayBeCancelledBy(page.person()))
                  <form method="post" action="/queue/cancel">
                    @template.part.csrf(page = page)
                    <button class="quiet small" name="job" value="${job.id()}">Cancel</button>
                  </form>
                @endif
              </li>
            @endfor
          </ul>
        </section>
      @endif
      <section>
        <h2>${Text.count(view.running().size(), "run", "runs")} under way</h2>
        @if(!view.running().isEmpty())
          @template.run.table(page = page, rows = view.running())
        @endif
      </section>
      <section>
        <h2>${Text.count(view.queued(), "run", "runs")} waiting @if(view.queued() > view.waiting().size())<a href="/runs?status=queued">All of them</a>@endif</h2>
        <p class="muted">People take turns, and a single run goes ahead of its owner’s experiments. The next run starts once each of its threads has a core.</p>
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
