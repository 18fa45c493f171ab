@import burnlab.store.model.Listing
@import burnlab.web.view.Links
@param Listing listing
@param String path
@param boolean more
@if(more || listing.page() > 1)
  <nav class="pager" aria-label="Pages">
    @if(listing.page() > 1)
      <a rel="prev" href="${Links.changing(path, listing, "page", String.valueOf(listing.page() - 1))}">← Previous</a>
    @endif
    <span>Page ${listing.page()}</span>
    @if(more)
      <a rel="next" href="${Links.changing(path, listing, "page", String.valueOf(listing.page() + 1))}">Next →</a>
    @endif
  </nav>
@endif
