@import burnlab.format.GraphFiles
@import burnlab.store.model.Source
@param Source.Options options
<div class="fields">
  <label>Format
    <select name="format">
      <option value="">Recognise it</option>
      @for(var format : GraphFiles.formats())
        <option value="${format.id()}" selected="${format.id().equals(options.format())}">${format.title()}</option>
      @endfor
    </select>
  </label>
  <label>Lengths
    <input name="lengths" value="${options.lengths()}" placeholder="auto">
    <small>auto, use, ignore, or a column’s name.</small>
  </label>
  <label>Scale
    <input name="scale" value="${options.scale()}" placeholder="1" inputmode="decimal">
    <small>How far fire travels in one step.</small>
  </label>
  <label>Ends
    <input name="ends" value="${options.ends()}" placeholder="auto">
    <small>Two columns, such as from,to or 2,3.</small>
  </label>
  <label>Header
    <input name="header" value="${options.header()}" placeholder="auto">
    <small>Its line’s number, or none.</small>
  </label>
  <label>Labels
    <input name="labels" value="${options.labels()}" placeholder="auto">
    <small>The node attribute with the names.</small>
  </label>
  <label>Components
    <select name="component">
      <option value="">Keep all</option>
      <option value="largest" selected="${options.component().equals("largest")}">Keep the largest</option>
    </select>
  </label>
</div>
