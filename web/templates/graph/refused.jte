@import burnlab.web.view.Page
@import burnlab.web.graph.RefusedTableView
@param Page page
@param RefusedTableView view
@template.layout(page = page, title = "Add a graph", content = @`
  <div class="title"><h1>Add a graph</h1></div>
  <div class="columns">
    <form class="card" id="columns" method="post" action="/graphs" enctype="multipart/form-data" data-busy="Reading…">
      @template.part.csrf(page = page)
      <h2>Pick the columns</h2>
      @template.part.error(form = view.form())
      <input type="hidden" name="held" value="${view.token()}">
      <input type="hidden" name="kept.name" value="${view.name()}">
      @template.graph.columns(picker = view.picker())
    </form>
    @template.graph.uploadForm(page = page, form = view.form().withError(""))
  </div>
`)
