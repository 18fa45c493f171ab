@import burnlab.web.view.Page
@import java.util.Map
@param Page page
@param String generator
@param Map<String, String> values
@param String title
@param String detail
<form method="post" action="/graphs/generate">
  @template.part.csrf(page = page)
  <input type="hidden" name="generator" value="${generator}">
  @for(var entry : values.entrySet())
    <input type="hidden" name="${generator}.${entry.getKey()}" value="${entry.getValue()}">
  @endfor
  <button class="tile"><strong>${title}</strong> <small>${detail}</small></button>
</form>
