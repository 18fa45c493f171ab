@import burnlab.web.view.Page
@import burnlab.web.set.SetListView
@import burnlab.web.view.Text
@param Page page
@param SetListView view
!{var listing = view.listing();}
@template.layout(page = page, title = "Sets", content = @`
  @if(view.total() == 0 && listing.values().isEmpty())
    <section class="empty">
      <h1>No sets yet</h1>
      <p>A set shows the burning number across a family of graphs. Give a generator a range such as 2..8,<br>or upload a file of many graphs and study its tag.</p>
      <a class="button" href="/graphs/generate">Generate a family</a>
    </section>
  @else
    <div class="title">
      <h1>Sets</h1>
      <a class="button" href="/graphs/generate">Generate a family</a>
    </div>
    @template.part.filters(page = page, listing = listing, tags = view.tags(), owners = view.owners(), total = Text.count(view.total(), "set", "sets"))
    @if(view.slice().rows().isEmpty())
      <p class="empty">No set matches. <a href="/sets">Show all sets</a></p>
    @else
      <div class="scroll" tabindex="0" role="region" aria-label="Sets">
        <table>
          <thead>
          <tr>
            @template.part.sort(listing = listing, path = "/sets", column = "name", label = "Name")
            @template.part.sort(listing = listing, path = "/sets", column = "graphs", label = "Graphs", numeric = true)
            @if(page.accounts())<th scope="col">By</th>@endif
            @template.part.sort(listing = listing, path = "/sets", column = "created", label = "Made")
          </tr>
          </thead>
          <tbody>
          @for(var set : view.slice().rows())
            <tr>
              <td class="name"><a href="${set.item().path()}">${set.item().name()}</a></td>
              <td class="num">${Text.number(set.size())}</td>
              @if(page.accounts())<td>${view.owners().get(set.item().ownerId())}</td>@endif
              <td class="muted">${Text.time(set.item().createdAt())}</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </div>
    @endif
    @template.part.pager(listing = listing, path = "/sets", more = view.slice().more())
  @endif
`)
