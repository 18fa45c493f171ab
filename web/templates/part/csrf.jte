@import burnlab.web.view.Page
@param Page page
@if(!page.csrfToken().isEmpty())
  <input type="hidden" name="csrf" value="${page.csrfToken()}">
@endif
