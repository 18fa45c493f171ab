@import burnlab.web.account.JoinView
@import burnlab.web.view.Page
@param Page page
@param JoinView view
@template.layout(page = page, title = view.title(), content = @`
  <form class="card slim" method="post" action="${page.path()}">
    @template.part.csrf(page = page)
    <h1>${view.title()}</h1>
    @template.part.error(form = view.form())
    <label>Name
      <input name="name" value="${view.reset() ? view.link().label() : view.form().get("name")}" readonly="${view.reset()}" autocomplete="username" required>
      <small>You sign in with it, and it stands beside your work.</small>
    </label>
    <label>Password <input type="password" name="password" minlength="8" autocomplete="new-password" required><small>At least 8 characters.</small></label>
    <div class="actions"><button>${view.title()}</button></div>
  </form>
`)
