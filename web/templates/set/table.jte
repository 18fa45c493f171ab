@import burnlab.web.set.SetView
@import burnlab.web.view.Page
@param Page page
@param SetView view
!{var groups = view.groupTable();}
@if(groups != null)
  @template.part.table(page = page, table = groups, id = "groups", capped = true)
@endif
@template.part.table(page = page, table = view.graphTable(), id = "members")
@template.part.pager(listing = view.listing(), path = view.path(), more = view.more())
