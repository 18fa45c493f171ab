@import burnlab.web.view.Page
@param Page page
@param String action
@param String label
@param String name = null
@param String value = null
<form method="post" action="${action}">
  @template.part.csrf(page = page)
  @template.part.once()
  <button class="quiet small" name="${name}" value="${value}">${label}</button>
</form>
