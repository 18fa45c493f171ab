@import burnlab.store.model.Kind
@import burnlab.web.view.Links
@import java.util.List
@import java.util.Map
@param Kind kind
@param List<String> tags
@for(String tag : tags)
  <a class="tag" href="${Links.to(kind.path(), Map.of("tag", tag))}">${tag}</a>
@endfor
