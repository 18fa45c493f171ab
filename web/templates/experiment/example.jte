@import burnlab.web.view.Page
@param Page page
<form method="post" action="/experiments/example">
  @template.part.csrf(page = page)
  <button class="tile"><strong>Run a ready-made experiment</strong> <small>The paper’s algorithms against the optimum, on six generated graphs</small></button>
</form>
