@import burnlab.store.model.Source
@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form form
<form class="card" method="post" action="/graphs" enctype="multipart/form-data" data-busy="Reading…">
  @template.part.csrf(page = page)
  <h2>Your own graph</h2>
  @template.part.error(form = form)
  <label class="drop">Choose or drop files
    <input type="file" name="file" multiple>
    <small>Edge lists, CSV, Excel, Matrix Market, DIMACS, GraphML, GML, DOT, graph6 and more, also compressed. Several files or an archive become a tagged set.</small>
  </label>
  <label>Or paste it
    <%-- Browsers drop one newline after the tag, which would shift the line an error names. --%>
    <textarea name="text" rows="${form.failed() ? 10 : 4}" class="code" spellcheck="false" placeholder="a b&#10;b c 1.5">${"\n" + form.get("text")}</textarea>
  </label>
  <details open="${!form.get("name").isEmpty() || !form.importOptions().equals(Source.Options.DEFAULTS)}">
    <summary>Name and reading options</summary>
    <label>Name <input name="name" value="${form.get("name")}" placeholder="The file’s name"><small>For a set of graphs, its tag.</small></label>
    @template.graph.importOptions(options = form.importOptions())
  </details>
  <div class="actions"><button>Add the graph</button></div>
</form>
