@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form view
@template.layout(page = page, title = "Import an experiment", content = @`
  <form class="card narrow" method="post" action="/experiments/import" enctype="multipart/form-data" data-busy="Verifying…">
    @template.part.csrf(page = page)
    <h1>Import an experiment</h1>
    <p class="muted">Every schedule is burned again and every certificate is checked here. If one fails, nothing is stored.</p>
    @template.part.error(form = view)
    <label class="drop">Choose or drop an archive
      <input type="file" name="file" accept=".zip,application/zip" required>
      <small>The zip file from an experiment’s page, on this or any other Burnlab.</small>
    </label>
    <div class="actions"><button>Verify and import</button></div>
  </form>
`)
