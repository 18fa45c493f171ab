@import burnlab.web.view.Page
@param Page page
@if(page.member() && page.person().admin())
  <a href="/admin">Admin</a>
@endif
@if(page.accounts() && page.member())
  <a href="/account">${page.person().name()}</a>
@elseif(page.accounts() && !page.path().equals("/login"))
  <a href="/login">Sign in</a>
@endif
