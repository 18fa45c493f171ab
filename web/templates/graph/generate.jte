@import burnlab.generator.GeneratorCatalogue
@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param Form view
@template.layout(page = page, title = "Generate a graph", content = @`
  <form class="card narrow" method="post" action="/graphs/generate" data-busy="Generating…">
    @template.part.csrf(page = page)
    <h1>Generate a graph or a family</h1>
    <p class="muted">For a whole family, give a parameter or the seed a range (<code>2..8</code>) or a list (<code>2, 4, 8</code>). For square grids, set columns to <code>rows</code>.</p>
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
          @if(generator.listParameter() != null)
            !{var list = generator.listParameter();}
            !{String name = generator.id() + "." + list.name();}
            <div class="fields when-chosen">
              <label>${list.name()} <input name="${name}" value="${view.or(name, list.initial())}"><small>${list.help()} Semicolons separate graphs.</small></label>
            </div>
          @endif
        </div>
      @endfor
    </fieldset>
    <div class="filters dock">
      <label>Seed <input name="seed" value="${view.get("seed")}" placeholder="drawn"></label>
      <button>Generate</button>
    </div>
  </form>
`)
