@import burnlab.web.view.Page
@import burnlab.web.graph.ReadingView
@param Page page
@param ReadingView reading
<form id="columns" method="post" action="${reading.graph().item().path()}/reread" data-busy="Reading…">
  @template.part.csrf(page = page)
  <input type="hidden" name="source" value="${reading.source().seq()}">
  @template.graph.columns(picker = reading.picker())
</form>
