@import burnlab.web.result.burning.BurnView
@import burnlab.web.view.Page
@import burnlab.web.result.domination.ReductionView
@import burnlab.web.run.RunView
@import burnlab.web.view.Text
@param Page page
@param RunView view
@param ReductionView shown
!{var converse = shown.reduction().converse();}
!{int t = shown.reduction().smallest().length;}
!{String base = shown.subdivides() ? "3k" : "k";}
<section class="card" id="theorem">
  <h2>Why it works</h2>
  <h3>From a schedule to a set</h3>
  @if(shown.subdivides())
    <p>Each edge becomes a path of 2k edges, so two vertices that were not neighbours are at least 4k apart. In 4k steps no fire travels that far. Every vertex is therefore next to an end of the edge on which its fire was lit, and those ends dominate the graph.</p>
  @else
    <p>Each edge is k long, so two vertices that are not neighbours are at least 2k apart. In 2k steps no fire travels that far. Every vertex is therefore a source or next to one, and the sources dominate the graph.</p>
  @endif
  <h3>From a set to a schedule</h3>
  <p>The whole gadget lies within ${base} of any dominating set. Light its t vertices and wait ${base} steps: that is a schedule of length ${base} + t, which meets the threshold once k reaches t.</p>
  @if(converse != null)
    <p id="converse">With the smallest set known, t = ${Text.number(t)}, and k = ${converse.k()}, this schedule of length ${Text.number(converse.schedule().size())} burns the gadget <span class="badge good">✓ verified</span></p>
    <p class="labels" tabindex="0">@for(String label : converse.schedule().subList(0, Math.min(t, BurnView.MAX_SHOWN)))<code>${label}</code> @endfor@if(t > BurnView.MAX_SHOWN)… @endif<span class="muted">then any ${Text.count(converse.schedule().size() - t, "vertex", "vertices")}</span></p>
  @endif
  <p>So a fast algorithm within ${shown.subdivides() ? "4/3" : "2"} − ε of the burning number would approximate Dominating Set within a constant, which is NP-hard (Theorem ${shown.subdivides() ? "7.4" : "7.3"}).</p>
  @if(page.member())
    <form method="post" action="${view.graph().item().path()}/gadget" data-busy="Building…">
      @template.part.csrf(page = page)
      <input type="hidden" name="reduction" value="${shown.result().algorithm()}">
      <div class="fields"><label>The gadget for k <input name="k" value="${converse == null ? 1 : converse.k()}" inputmode="numeric"></label></div>
      <div class="actions"><button class="quiet">Save the gadget as a graph</button></div>
    </form>
  @endif
</section>
