@import burnlab.burn.catalogue.Catalogue
@import burnlab.burn.Burner
@import burnlab.web.view.Links
@import burnlab.web.view.Page
@import burnlab.web.run.RunListView
@import java.util.List
@import java.util.stream.Stream
@param Page page
@param RunListView view
!{var listing = view.listing();}
@template.layout(page = page, title = "Runs", content = @`
  @if(view.rows().isEmpty() && listing.values().isEmpty())
    <section class="empty">
      <h1>No runs yet</h1>
      <p>A run is one algorithm on one graph. Each gets a link that you can cite.</p>
      <a class="button" href="/graphs">Choose a graph to burn</a>
    </section>
  @else
    <div class="title"><h1>Runs</h1></div>
    @template.part.filters(page = page, listing = listing, tags = view.tags(), owners = view.owners(), total = view.total(), more = @`
      @template.part.choose(listing = listing, name = "algorithm", label = "Algorithm", choices = Stream.concat(Catalogue.all().stream().map(it -> it.id()), Stream.of(Burner.SUBMITTED)).toList())
      @template.part.choose(listing = listing, name = "status", label = "Status", choices = List.of("optimal", "done", "running", "queued", "failed", "cancelled"))
      @for(String filter : view.within().keySet())
        <input type="hidden" name="${filter}" value="${listing.get(filter)}">
      @endfor
    `)
    @for(var within : view.within().entrySet())
      <p class="muted">Only runs of the ${within.getKey()} <strong>${within.getValue()}</strong>. <a href="${Links.changing("/runs", listing, within.getKey(), "")}">Show the others too</a></p>
    @endfor
    @if(view.rows().isEmpty())
      <p class="empty">No run matches. <a href="/runs">Show all runs</a></p>
    @else
      @template.run.table(page = page, rows = view.rows(), listing = listing, compare = true)
    @endif
    @template.part.pager(listing = listing, path = "/runs", more = view.more())
  @endif
`)
