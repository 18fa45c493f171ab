@import burnlab.web.account.AdminView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param AdminView view
!{var caps = view.caps();}
!{var backups = view.backups();}
!{var latest = backups.latest().orElse(null);}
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
        @if(!backups.failure().isEmpty())
          <p class="notice error" role="alert"><strong>The daily backup failed.</strong> ${backups.failure()}</p>
        @endif
        <dl class="facts" id="backups">
          <dt>Daily</dt><dd>@if(backups.kept() == 0)off@else${Text.number(backups.kept())} kept, made when the lab has changed@endif</dd>
          @if(latest == null)
            <dt>Latest</dt><dd>none yet</dd>
          @else
            <dt>Latest</dt><dd>${Text.time(latest.time())}, ${Text.number((latest.bytes() + 1023) >> 10)} KB</dd>
            <dt>File</dt><dd><code>${latest.file().toString()}</code></dd>
          @endif
        </dl>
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
