@import burnlab.lab.generator.GeneratorCatalogue
@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form view
@template.layout(page = page, title = "Generate a graph", content = @`
  <form class="card narrow" method="post" action="/graphs/generate" data-busy="Generating…">
    @template.part.csrf(page = page)
    <h1>Generate a graph</h1>
    @template.part.error(form = view)
    <fieldset class="options">
      <legend>Family</legend>
      @for(var generator : GeneratorCatalogue.all())
        <div class="option">
          <label>
            <input type="radio" name="generator" value="${generator.id()}" checked="${generator.id().equals(view.or("generator", "grid"))}">
            <span><strong>${generator.title()}</strong> <small>${generator.summary()}</small></span>
          </label>
          @template.part.parameters(group = generator.id(), parameters = generator.parameters(), form = view)
        </div>
      @endfor
    </fieldset>
    <div class="fields">
      <label>Seed <input name="seed" value="${view.get("seed")}" placeholder="drawn" inputmode="numeric"><small>The same seed gives the same graph.</small></label>
    </div>
    <div class="actions"><button>Generate</button></div>
  </form>
`)
