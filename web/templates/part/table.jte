@import burnlab.table.Table
@import burnlab.web.view.Page
@param Page page
@param Table<?> table
@param String id
@param String path = null
@param String query = ""
@param boolean capped = false
<section id="${id}">
  <h2>
    ${table.title()}
    @if(path != null)
      <a href="${path}/table.csv${query}" aria-label="Download as CSV: ${table.title()}">↓ CSV</a>
      <a href="${path}/table.tex${query}" aria-label="Download as LaTeX: ${table.title()}">↓ LaTeX</a>
    @endif
  </h2>
  <div class="scroll ${capped ? "short" : ""}" tabindex="0" role="region" aria-label="${table.title()}">
    <table class="figures results">
      <thead>
      <tr>
        @for(var heading : table.headings())<th scope="col">@template.part.entry(page = page, entry = heading)</th>@endfor
      </tr>
      </thead>
      @for(var rows : table.groups())
        <tbody>
        @if(rows.get(0).group() != null)
          <tr class="group">
            <th scope="rowgroup" colspan="${table.headings().size()}"><div>@template.part.entry(page = page, entry = rows.get(0).group())</div></th>
          </tr>
        @endif
        @for(var row : rows)
          <tr>
            <th scope="row">@template.part.entry(page = page, entry = row.entries().get(0))</th>
            @for(var entry : row.entries().subList(1, row.entries().size()))<td>@template.part.entry(page = page, entry = entry)</td>@endfor
          </tr>
        @endfor
        </tbody>
      @endfor
    </table>
  </div>
  @if(!table.notes().isEmpty())<p class="hint">${table.notes()}</p>@endif
  @if(!table.remarks().isEmpty())
    <ul class="hint">@for(String remark : table.remarks())<li>${remark}</li>@endfor</ul>
  @endif
</section>
