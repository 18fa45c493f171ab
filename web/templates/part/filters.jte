@import burnlab.store.model.Listing
@import burnlab.web.view.Page
@import gg.jte.Content
@import java.util.List
@import java.util.Map
@param Page page
@param Listing listing
@param List<String> tags
@param Map<String, String> owners
@param String total = null
@param Content more = null
<form class="filters" method="get" action="${page.path()}" role="search">
  <label class="wide">Search
    <input type="search" name="q" value="${listing.get("q")}" placeholder="Name, notes or tag">
  </label>
  ${more}
  @if(!tags.isEmpty())
    @template.part.choose(listing = listing, name = "tag", label = "Tag", choices = tags)
  @endif
  @if(page.accounts())
    <label>Made by
      <select name="owner">
        <option value="">anyone</option>
        @for(var owner : owners.entrySet())
          <option value="${owner.getKey()}" selected="${owner.getKey().equals(listing.get("owner"))}">${owner.getValue()}</option>
        @endfor
      </select>
    </label>
  @endif
  @if(listing.has("sort"))
    <input type="hidden" name="sort" value="${listing.get("sort")}">
  @endif
  <button class="quiet">Filter</button>
  @if(listing.filtered())
    <a href="${page.path()}">Clear</a>
  @endif
  @if(total != null)<output>${total}</output>@endif
</form>
