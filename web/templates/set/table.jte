@import burnlab.lab.set.SetReport
@import burnlab.store.model.Kind
@import burnlab.web.view.Page
@import burnlab.web.set.SetView
@import burnlab.web.view.Text
@param Page page
@param SetView view
!{var report = view.report();}
!{var groups = report.groups(view.axis());}
@if(report.provedCount() > 0 && groups.size() > 1 && groups.size() < report.present().size())
  <section id="groups">
    <h2>By ${view.axis()}</h2>
    <div class="scroll short" tabindex="0" role="region" aria-label="Burning numbers by ${view.axis()}">
      <table>
        <thead>
        <tr><th scope="col" class="num">${view.axis()}</th><th scope="col" class="num">Graphs</th><th scope="col" class="num">Proved</th><th scope="col" class="num">b</th><th scope="col" class="num">Mean b</th><th scope="col" class="num">Largest ⌈√n⌉</th></tr>
        </thead>
        <tbody>
        @for(var group : groups)
          !{var b = group.burningNumbers();}
          <tr>
            <td class="num">${group.x().toPlainString()}</td>
            <td class="num">${Text.number(group.entries().size())}</td>
            <td class="num">${Text.number(b.getCount())}</td>
            <td class="num">${SetView.range(b)}</td>
            <td class="num">${b.getCount() == 0 ? "–" : Text.ratio(b.getAverage())}</td>
            <td class="num">${Text.number(group.conjecturedBound())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  </section>
@endif
<section id="members">
  <h2>Each graph</h2>
  <div class="scroll" tabindex="0" role="region" aria-label="The graphs of the set">
    <table>
      <thead>
      <tr>
        <th scope="col">Graph</th>
        @for(String parameter : view.set().parameters())<th scope="col" class="num">${parameter}</th>@endfor
        <th scope="col" class="num">Vertices</th>
        <th scope="col" class="num">Edges</th>
        <th scope="col" class="num">Burning number</th>
        <th scope="col" class="num">⌈√n⌉</th>
      </tr>
      </thead>
      <tbody>
      @for(var entry : SetView.rowsOf(report, view.listing()))
        !{var bounds = entry.graph() == null ? null : view.bounds().get(entry.graph().id());}
        <tr>
          <td class="name"><a href="${view.link(page, entry)}">${entry.name()}</a></td>
          @for(String value : entry.values())<td class="num">${value.replace("+", ", ")}</td>@endfor
          @if(bounds == null)
            <td colspan="4" class="num muted">deleted</td>
          @else
            <td class="num">${Text.number(entry.graph().vertices())}</td>
            <td class="num">${Text.number(entry.graph().edges())}</td>
            <td class="num"><a href="${page.member() && bounds.interval().upper() != null ? Kind.RUN.path(bounds.upperRun()) : null}">${bounds.interval().text()}</a></td>
            <td class="num">${Text.number(SetReport.conjecturedBound(entry))}</td>
          @endif
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @template.part.pager(listing = view.listing(), path = view.path(), more = view.more())
</section>
