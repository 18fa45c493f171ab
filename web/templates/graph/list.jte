@import burnlab.store.model.Kind
@import burnlab.web.graph.GraphListView
@import burnlab.web.view.Links
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@import java.util.List
@import java.util.Map
@param Page page
@param GraphListView view
!{var listing = view.listing();}
@template.layout(page = page, title = "Graphs", content = @`
  @if(view.rows().isEmpty() && listing.values().isEmpty())
    <section class="empty">
      <h1>No graphs yet</h1>
      <p>Upload a file, paste some edges, or start from an example.</p>
      <a class="button" href="/graphs/new">Add a graph</a>
    </section>
  @else
    <div class="title">
      @if(listing.has("tag"))
        <h1>Graphs tagged “${listing.get("tag")}”</h1>
        <form class="actions" method="post" action="/sets">
          @template.part.csrf(page = page)
          <a class="button quiet" href="${Links.to("/experiments/new", Map.of("tag", listing.get("tag")))}">Start an experiment on this set</a>
          <button name="tag" value="${listing.get("tag")}">Study b across this set</button>
        </form>
      @else
        <h1>Graphs</h1>
        <a class="button" href="/graphs/new">Add a graph</a>
      @endif
    </div>
    @template.part.filters(page = page, listing = listing, tags = view.tags(), owners = view.owners(), total = Text.count(view.total(), "graph", "graphs"), more = @`
      <label>Proved b <input name="b" value="${listing.get("b")}" placeholder="5 or 4..6" size="8"></label>
      @template.part.choose(listing = listing, name = "proved", label = "Proved", choices = List.of("yes", "no"))
      @template.part.choose(listing = listing, name = "kind", label = "Kind", choices = List.of("unweighted", "weighted", "disconnected"))
    `)
    @if(view.rows().isEmpty())
      <p class="empty">No graph matches. <a href="/graphs">Show all graphs</a></p>
    @else
      <div class="scroll" tabindex="0" role="region" aria-label="Graphs">
        <table>
          <thead>
          <tr>
            @template.part.sort(listing = listing, path = "/graphs", column = "name", label = "Name")
            @template.part.sort(listing = listing, path = "/graphs", column = "b", label = "Burning number", numeric = true)
            @template.part.sort(listing = listing, path = "/graphs", column = "vertices", label = "Vertices", numeric = true)
            @template.part.sort(listing = listing, path = "/graphs", column = "edges", label = "Edges", numeric = true)
            @template.part.sort(listing = listing, path = "/graphs", column = "components", label = "Components", numeric = true)
            @if(page.accounts())<th scope="col">By</th>@endif
            @template.part.sort(listing = listing, path = "/graphs", column = "created", label = "Added")
          </tr>
          </thead>
          <tbody>
          @for(var row : view.rows())
            <tr>
              <td class="name">
                <a href="${row.graph().item().path()}">${row.graph().name()}</a>
                @if(row.graph().weighted())<span class="badge">lengths</span>@endif
                @if(row.warned())<span class="badge warn">⚠ warning</span>@endif
                @template.part.tags(kind = Kind.GRAPH, tags = row.tags())
              </td>
              <td class="num">${row.best().interval().text()}</td>
              <td class="num">${Text.number(row.graph().vertices())}</td>
              <td class="num">${Text.number(row.graph().edges())}</td>
              <td class="num">${Text.number(row.graph().components())}</td>
              @if(page.accounts())<td>${view.owners().get(row.graph().item().ownerId())}</td>@endif
              <td class="muted">${Text.time(row.graph().item().createdAt())}</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </div>
    @endif
    @template.part.pager(listing = listing, path = "/graphs", more = view.more())
  @endif
`)
