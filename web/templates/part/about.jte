@import burnlab.web.view.About
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param About about
!{var item = about.item();}
<div class="about">
  <span>${Text.time(item.createdAt())}@if(page.accounts()), by ${about.owner()}@endif</span>
  @if(page.accounts() && item.published())
    <span class="badge good">published</span>
  @endif
  @if(page.member())
    @template.part.tags(kind = item.kind(), tags = about.tags())
  @endif
  @if(page.mayChange(item))
    <a href="${item.path()}/edit">Edit</a>
    @if(page.accounts())
      <form method="post" action="${item.path()}/publish">
        @template.part.csrf(page = page)
        <button class="link" name="published" value="${String.valueOf(!item.published())}">${item.published() ? "Unpublish" : "Publish"}</button>
      </form>
    @endif
    @if(about.onlyAdminMayDelete() && !page.person().admin())
      <span>Others have runs on it, so only an admin can delete it.</span>
    @else
      <a href="${item.path()}/delete">Delete</a>
    @endif
  @endif
</div>
@if(about.graphsWithheld() > 0)
  <p class="notice">${Text.count(about.graphsWithheld(), "graph is", "graphs are")} someone else’s and unpublished, so visitors do not get ${about.graphsWithheld() == 1 ? "it" : "them"} here.</p>
@endif
@if(!item.notes().isEmpty())
  <p class="notes">${item.notes()}</p>
@endif
