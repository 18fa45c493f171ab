@import burnlab.store.model.Credential
@import burnlab.web.view.Page
@import burnlab.web.view.Text
@import java.util.List
@param Page page
@param List<Credential> credentials
<ul class="rows">
  @for(var credential : credentials)
    <li>
      <span>${credential.label()} <small>since ${Text.time(credential.createdAt())}</small></span>
      @template.part.post(page = page, action = "/account/revoke", label = "Revoke", name = "credential", value = credential.id())
    </li>
  @endfor
</ul>
