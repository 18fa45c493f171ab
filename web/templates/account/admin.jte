@import burnlab.web.view.AdminView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param AdminView view
!{var caps = view.caps();}
@template.layout(page = page, title = "Admin", content = @`
  <div class="title"><h1>Admin</h1></div>
  <div class="columns">
    @if(page.accounts())
      @template.account.people(page = page, view = view)
    @else
      <section class="card">
        <h2>People</h2>
        <p>This instance answers only on this machine, so it needs no logins. To share it with a lab, start it with <code>--accounts</code>.</p>
      </section>
    @endif
    <div class="stack">
      <section class="card">
        <h2>Backup</h2>
        <p class="muted">The whole lab in one file, taken while it runs. <code>burnlab restore</code> loads it into H2 or PostgreSQL with every permalink intact.</p>
        <div class="actions"><a class="button ${page.accounts() ? "quiet" : ""}" href="/admin/backup">↓ Download a backup</a></div>
      </section>
      <section class="card">
        <h2>Caps</h2>
        <dl class="facts">
          <dt>Time limit</dt><dd>${Text.number(caps.timeLimit().toSeconds())} s</dd>
          <dt>Queued runs</dt><dd>${Text.number(caps.queuedRuns())} a person</dd>
          <dt>Upload</dt><dd>${Text.number(caps.uploadBytes() >> 20)} MB, ${Text.number(caps.graphsPerUpload())} graphs</dd>
          <dt>Graph</dt><dd>${Text.number(caps.limits().vertices())} vertices, ${Text.number(caps.limits().edges())} edges</dd>
        </dl>
      </section>
    </div>
  </div>
`)
