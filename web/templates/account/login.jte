@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form view
@template.layout(page = page, title = "Sign in", content = @`
  <form class="card slim" method="post" action="/login">
    @template.part.csrf(page = page)
    <h1>Sign in</h1>
    @template.part.error(form = view)
    <input type="hidden" name="next" value="${view.get("next")}">
    <label>Name <input name="name" value="${view.get("name")}" autocomplete="username" required autofocus></label>
    <label>Password <input type="password" name="password" autocomplete="current-password" required></label>
    <div class="actions"><button>Sign in</button></div>
    <p><small>No account, or lost your password? An admin of this lab can give you a link.</small></p>
  </form>
`)
