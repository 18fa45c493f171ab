@import burnlab.web.view.Page
@import java.util.Map
@param Page page
<section class="examples">
  <h2>Or try an example</h2>
  @template.graph.example(page = page, generator = "named", values = Map.of("name", "karate"), title = "Zachary’s karate club", detail = "A small social network")
  @template.graph.example(page = page, generator = "grid", values = Map.of("rows", "16", "columns", "16"), title = "A 16 × 16 grid", detail = "Watch the fires tile the plane")
  @template.graph.example(page = page, generator = "path", values = Map.of("n", "100"), title = "A path of 100 vertices", detail = "Conjectured to be as slow as a connected graph gets")
  @template.experiment.example(page = page)
  <a class="tile" href="/graphs/generate"><strong>Generate a graph…</strong> <small>Trees, spiders, random graphs and named graphs</small></a>
</section>
