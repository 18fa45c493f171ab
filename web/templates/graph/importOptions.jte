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
</div>
