@import burnlab.burn.catalogue.Catalogue
@import burnlab.burn.result.WarmStart
@import burnlab.lab.run.Runs
@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param String graphPath
@param Form form
<form method="post" action="${graphPath}/runs" class="run-form">
  @template.part.csrf(page = page)
  @if(form.failedWith("algorithm"))
    @template.part.error(form = form)
  @endif
  <details open="${form.values().containsKey("algorithm")}">
    <summary>Algorithm and settings</summary>
    <fieldset class="options">
      <legend>Algorithm</legend>
      @for(var algorithm : Catalogue.all())
        <div class="option">
          <label>
            <input type="radio" name="algorithm" value="${algorithm.id()}" checked="${algorithm.id().equals(form.or("algorithm", Catalogue.DEFAULT))}">
            <span><strong>${algorithm.title()}</strong> <code>${algorithm.id()}</code> <small class="when-chosen">${algorithm.summary()}</small></span>
          </label>
          @template.part.parameters(group = algorithm.id(), parameters = algorithm.parameters(), form = form)
          @if(WarmStart.suits(algorithm))
            <div class="fields when-chosen"><label><input type="checkbox" name="from" value="${Runs.BEST_KNOWN}" checked="${!form.get("from").isEmpty()}"> Start from the best schedule and bound that the lab knows</label></div>
          @endif
        </div>
      @endfor
    </fieldset>
    <div class="fields">
      <label>Seed <input name="seed" value="${form.get("seed")}" placeholder="drawn" inputmode="numeric"><small>The same seed gives the same schedule.</small></label>
      <label>Time limit <input name="timeLimit" value="${form.get("timeLimit")}" placeholder="60" inputmode="decimal"><small>In seconds. A stopped run keeps its best.</small></label>
    </div>
  </details>
  <div class="actions"><button>Burn this graph</button> <a class="button quiet" href="${graphPath}/submit">Light it yourself</a> <a href="${graphPath}/submit#typed">Submit your own schedule</a></div>
</form>
