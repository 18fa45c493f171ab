@import burnlab.store.model.Credential.Purpose
@import burnlab.web.account.AccountView
@import burnlab.web.view.Page
@param Page page
@param AccountView view
@template.layout(page = page, title = "Your account", content = @`
  <div class="title">
    <h1>${page.person().name()}</h1>
    @template.part.post(page = page, action = "/logout", label = "Sign out")
  </div>
  @template.part.error(form = view.form())
  @if(view.form().get("changed").equals("password"))
    <p class="notice">Your password was changed, and your other sessions have ended.</p>
  @endif
  <div class="columns">
    <section class="card">
      <h2>API tokens</h2>
      <p class="muted">A script sends one as <code>Authorization: Bearer TOKEN</code>, and then acts as you.</p>
      @if(!view.newToken().isEmpty())
        @template.part.copy(label = "Your new token, shown only now", text = view.newToken())
      @endif
      @template.account.credentials(page = page, credentials = view.all(Purpose.TOKEN))
      <form method="post" action="/account/tokens">
        @template.part.once()
        @template.part.csrf(page = page)
        <label>What it is for <input name="label" value="${view.form().get("label")}"></label>
        <div class="actions"><button>Create a token</button></div>
      </form>
    </section>
    <div class="stack">
      <section class="card">
        <h2>Sessions</h2>
        @template.account.credentials(page = page, credentials = view.all(Purpose.SESSION))
      </section>
      <form class="card" method="post" action="/account/password">
        @template.part.csrf(page = page)
        <h2>Password</h2>
        <input name="name" value="${page.person().name()}" autocomplete="username" hidden>
        <label>Current <input type="password" name="current" autocomplete="current-password" required></label>
        <label>New <input type="password" name="password" minlength="8" autocomplete="new-password" required></label>
        <div class="actions"><button class="quiet">Change the password</button></div>
      </form>
    </div>
  </div>
`)
