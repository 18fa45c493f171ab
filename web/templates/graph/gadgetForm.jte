@import burnlab.web.view.Form
@import burnlab.web.view.Page
@param Page page
@param String graphPath
@param Form form
<form method="post" action="${graphPath}/gadget" data-busy="Building…">
  @template.part.csrf(page = page)
  @if(form.failedWith("k"))
    @template.part.error(form = form)
  @endif
  <div class="fields">
    <label>Gadget
      <select name="reduction">
        <option value="reduce-lengths">Edges of length k</option>
        <option value="reduce-subdivision" selected="${form.get("reduction").equals("reduce-subdivision")}">Paths of 2k edges</option>
      </select>
    </label>
    <label>k <input name="k" value="${form.or("k", "2")}" inputmode="numeric"></label>
  </div>
  <div class="actions"><button class="quiet">Save the gadget as a graph</button></div>
</form>
