@import burnlab.store.model.Listing
@import java.util.List
@param Listing listing
@param String name
@param String label
@param List<String> choices
<label>${label}
  <select name="${name}">
    <option value="">any</option>
    @for(String choice : choices)
      <option value="${choice}" selected="${choice.equals(listing.get(name))}">${choice}</option>
    @endfor
  </select>
</label>
