@import burnlab.table.Entry
@import burnlab.web.view.Page
@param Page page
@param Entry entry
!{var link = entry.link();}
!{var text = @`@if(link != null && (link.open() || page.member()))<a href="${link.path()}">${entry.text()}</a>@else${entry.text()}@endif`;}
@if(entry.bold())<strong>${text}</strong>@else${text}@endif@if(!entry.mark().isEmpty())<sup>${entry.mark()}</sup>@endif@if(!entry.detail().isEmpty()) <small>${entry.detail()}</small>@endif
