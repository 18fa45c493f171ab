@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form view
@template.layout(page = page, title = "Add a graph", content = @`
  <div class="title"><h1>Add a graph</h1></div>
  <div class="columns">
    @template.graph.uploadForm(page = page, form = view)
    @template.graph.examples(page = page)
  </div>
`)
