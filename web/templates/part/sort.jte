@import burnlab.store.model.Listing
@import burnlab.web.view.Links
@param Listing listing
@param String path
@param String column
@param String label
@param boolean numeric = false
@if(listing == null)
  <th scope="col" class="${numeric ? "num" : null}">${label}</th>
@else
  !{String sort = listing.has("sort") ? listing.get("sort") : "-created";}
  <th scope="col" class="${numeric ? "num" : null}" aria-sort="${sort.equals(column) ? "ascending" : sort.equals("-" + column) ? "descending" : null}"><a href="${Links.changing(path, listing, "sort", sort.equals(column) ? "-" + column : column)}">${label}</a></th>
@endif
