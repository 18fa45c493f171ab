@import burnlab.store.model.Kind
@import burnlab.web.experiment.ExperimentListView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@import java.util.List
@param Page page
@param ExperimentListView view
!{var listing = view.listing();}
@template.layout(page = page, title = "Experiments", content = @`
  @if(view.rows().isEmpty() && listing.values().isEmpty())
    <section class="empty">
      <h1>No experiments yet</h1>
      <p>An experiment runs graphs × algorithms × parameters × seeds, and gives you the table and the figures.</p>
      <form method="post" action="/experiments/example" data-busy="Starting…">
        @template.part.csrf(page = page)
        <button>Run the ready-made experiment</button>
      </form>
      <p>Or <a href="/experiments/new">design your own</a>, or <a href="/experiments/import">import an archive</a>.</p>
    </section>
  @else
    <div class="title">
      <h1>Experiments</h1>
      <div class="actions">
        <a class="button quiet" href="/experiments/import">Import</a>
        <a class="button" href="/experiments/new">New experiment</a>
      </div>
    </div>
    @template.part.filters(page = page, listing = listing, tags = view.tags(), owners = view.owners(), total = Text.count(view.total(), "experiment", "experiments"), more = @`
      @template.part.choose(listing = listing, name = "status", label = "Status", choices = List.of("done", "running", "queued", "failed", "cancelled"))
    `)
    @if(view.rows().isEmpty())
      <p class="empty">No experiment matches. <a href="/experiments">Show all experiments</a></p>
    @else
      <div class="scroll" tabindex="0" role="region" aria-label="Experiments">
        <table>
          <thead>
          <tr>
            @template.part.sort(listing = listing, path = "/experiments", column = "name", label = "Name")
            <th scope="col">Status</th>
            <th scope="col" class="num">Graphs</th>
            <th scope="col" class="num">Algorithms</th>
            @template.part.sort(listing = listing, path = "/experiments", column = "runs", label = "Runs", numeric = true)
            @if(page.accounts())<th scope="col">By</th>@endif
            @template.part.sort(listing = listing, path = "/experiments", column = "created", label = "Started")
          </tr>
          </thead>
          <tbody>
          @for(var row : view.rows())
            !{var experiment = row.experiment();}
            <tr>
              <td class="name">
                <a href="${experiment.item().path()}">${experiment.name()}</a>
                @if(experiment.design().imported())<span class="badge">imported</span>@endif
                @template.part.tags(kind = Kind.EXPERIMENT, tags = view.tagsById().getOrDefault(experiment.id(), List.of()))
              </td>
              <td><span class="badge ${row.status().id()}">${row.status().id()}</span></td>
              <td class="num">${Text.number(experiment.design().graphIds().size())}</td>
              <td class="num">${experiment.design().settings().size()}</td>
              <td class="num">${Text.number(experiment.plannedRuns())}</td>
              @if(page.accounts())<td>${view.owners().get(experiment.item().ownerId())}</td>@endif
              <td class="muted">${Text.time(experiment.item().createdAt())}</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </div>
    @endif
    @template.part.pager(listing = listing, path = "/experiments", more = view.more())
  @endif
`)
