@import burnlab.web.item.EditView
@import burnlab.web.view.Page
@param Page page
@param EditView view
!{String title = "Edit this " + view.item().kind().word();}
@template.layout(page = page, title = title, content = @`
  <form class="card narrow" method="post" action="${view.item().path()}/edit">
    @template.part.csrf(page = page)
    <h1>${title}</h1>
    @template.part.error(form = view.form())
    <label>Name <input name="name" value="${view.form().get("name")}"></label>
    <label>Notes <textarea name="notes" rows="6">${view.form().get("notes")}</textarea></label>
    <label>Tags <input name="tags" value="${view.form().get("tags")}"><small>Separated by commas.</small></label>
    <div class="actions"><button>Save</button> <a href="${view.item().path()}">Cancel</a></div>
  </form>
`)
