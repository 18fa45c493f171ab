@import burnlab.web.item.DeleteView
@import burnlab.web.view.Page
@param Page page
@param DeleteView view
!{var item = view.item();}
!{String title = "Delete " + (item.name().isEmpty() ? "this " + item.kind().word() : "“" + item.name() + "”") + "?";}
@template.layout(page = page, title = title, content = @`
  <form class="card narrow" method="post" action="${item.path()}/delete">
    @template.part.csrf(page = page)
    <h1>${title}</h1>
    <p>This removes for good:</p>
    <ul>
      @for(String loss : view.losses())
        <li>${loss}</li>
      @endfor
    </ul>
    <p>Links to them, also in papers, will answer “deleted”.</p>
    <div class="actions"><button class="danger">Delete</button> <a href="${item.path()}">Keep it</a></div>
  </form>
`)
