@import burnlab.web.account.AdminView
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@param Page page
@param AdminView view
<section class="card">
  <h2>People</h2>
  @if(!view.linkPath().isEmpty())
    @template.part.copy(label = "Pass on this link. It works once, within a week", text = page.origin() + view.linkPath())
  @endif
  <ul class="rows">
    @for(var person : view.people())
      !{String path = "/admin/people/" + person.id();}
      <li>
        <span>${person.name()} @if(person.disabled())<span class="badge failed">disabled</span>@elseif(person.admin())<span class="badge good">admin</span>@endif</span>
        @if(person.disabled())
          @template.part.post(page = page, action = path + "/role", label = "Enable", name = "role", value = "member")
        @elseif(!person.id().equals(page.person().id()))
          @template.part.post(page = page, action = path + "/reset", label = "Reset password")
          @template.part.post(page = page, action = path + "/role", label = person.admin() ? "Make member" : "Make admin", name = "role", value = person.admin() ? "member" : "admin")
          @template.part.post(page = page, action = path + "/role", label = "Disable", name = "role", value = "disabled")
        @endif
      </li>
    @endfor
    @for(var invitation : view.invitations())
      <li>
        <span>${invitation.label()} <small>invited until ${Text.time(invitation.expiresAt())}</small></span>
        @template.part.post(page = page, action = "/admin/invitations/" + invitation.id() + "/withdraw", label = "Withdraw")
      </li>
    @endfor
  </ul>
  <form method="post" action="/admin/invitations">
    @template.part.once()
    @template.part.csrf(page = page)
    <label>Whom to invite <input name="label" maxlength="200"><small>A reminder for admins. They choose their own name.</small></label>
    <div class="actions"><button>Make an invitation link</button></div>
  </form>
</section>
