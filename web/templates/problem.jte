@import burnlab.web.view.Page
@import burnlab.web.view.ProblemView
@param Page page
@param ProblemView view
@template.layout(page = page, title = view.title(), content = @`
  <section class="empty">
    <h1>${view.title()}</h1>
    <p>${view.detail()}</p>
    <a class="button quiet" href="/">Go to the front page</a>
  </section>
`)
