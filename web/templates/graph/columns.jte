@import burnlab.web.graph.ColumnPicker
@param ColumnPicker picker
!{var options = picker.options();}
<div class="scroll plain" tabindex="0">
  <table class="compact">
    <caption>The first rows</caption>
    <thead><tr><th scope="col" class="num">Line</th>@for(int column : picker.columns())<th scope="col">Column ${column}</th>@endfor</tr></thead>
    <tbody>
      @for(var line : picker.table().lines())
        <tr>
          <td class="num muted">${line.number()}</td>
          @for(int column : picker.columns())
            <td>@if(picker.isHeader(line))<strong>${picker.cell(line, column)}</strong>@else${picker.cell(line, column)}@endif</td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
<div class="fields">
  @for(int end = 0; end < 2; end++)
    <label>${end == 0 ? "One end" : "Other end"}
      <select name="end${end + 1}">
        @for(int column : picker.columns())
          <option value="${column}" selected="${column == picker.end(end)}">Column ${picker.title(column)}</option>
        @endfor
      </select>
    </label>
  @endfor
  <label>Lengths
    <select name="lengths">
      <option value="">Recognise them</option>
      <option value="ignore" selected="${options.lengths().equals("ignore")}">None</option>
      @for(int column : picker.columns())
        <option value="${column}" selected="${picker.givesLengths(column)}">Column ${picker.title(column)}</option>
      @endfor
    </select>
  </label>
  <label>Header
    <select name="header">
      <option value="">Recognise it</option>
      <option value="none" selected="${options.header().equals("none")}">None</option>
      @for(var line : picker.table().lines())
        <option value="${line.number()}" selected="${picker.isHeader(line) && !options.header().equals("none")}">Line ${line.number()}</option>
      @endfor
    </select>
  </label>
</div>
<input type="hidden" name="kept.scale" value="${options.scale()}">
<input type="hidden" name="kept.labels" value="${options.labels()}">
<input type="hidden" name="kept.component" value="${options.component()}">
<div class="actions"><button>Read these columns</button></div>
