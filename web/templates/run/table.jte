@import burnlab.store.model.Kind
@import burnlab.store.model.Listing
@import burnlab.web.view.Page
@import burnlab.web.view.RunRow
@import burnlab.web.view.Text
@import java.util.List
@param Page page
@param List<RunRow> rows
@param Listing listing = null
@param boolean compare = false
<form method="get" action="/compare">
  <div class="scroll" tabindex="0" role="region" aria-label="Runs">
    <table class="runs">
      <thead>
      <tr>
        @if(compare)<th scope="col"><span class="hidden">Compare</span></th>@endif
        @template.part.sort(listing = listing, path = "/runs", column = "algorithm", label = "Run")
        <th scope="col">Graph</th>
        @template.part.sort(listing = listing, path = "/runs", column = "length", label = "Length", numeric = true)
        @template.part.sort(listing = listing, path = "/runs", column = "lowerBound", label = "Lower bound", numeric = true)
        <th scope="col">Status</th>
        @template.part.sort(listing = listing, path = "/runs", column = "seconds", label = "Time", numeric = true)
        <th scope="col" class="num">Seed</th>
        @if(page.accounts())<th scope="col">By</th>@endif
        @template.part.sort(listing = listing, path = "/runs", column = "created", label = "Started")
      </tr>
      </thead>
      <tbody>
      @for(RunRow row : rows)
        !{var run = row.run();}
        !{var summary = run.summary();}
        <tr>
          @if(compare)<td><input type="checkbox" name="runs" value="${run.id()}" aria-label="Compare ${run.spec().algorithm()} on ${row.graphName()}, seed ${run.spec().seed()}"></td>@endif
          <td class="name">
            <a href="${run.item().path()}">${run.item().name().isEmpty() ? run.spec().algorithm() : run.item().name()}</a>
            <small>${run.item().name().isEmpty() ? "" : run.spec().algorithm()} ${run.spec().setting().paramsText()}</small>
            @template.part.tags(kind = Kind.RUN, tags = row.tags())
          </td>
          <td class="name"><a href="/graphs/${run.spec().graphId()}">${row.graphName()}</a></td>
          @if(summary != null && summary.otherSize() != null)
            <td class="num" colspan="2">${row.solutionName()} of ${Text.number(summary.otherSize())}</td>
          @elseif(run.progress() != null)
            <td class="num muted" colspan="2">${run.progress().activity()}</td>
          @else
            <td class="num">${Text.number(summary == null ? null : summary.length())}</td>
            <td class="num">${Text.number(summary == null ? null : summary.lowerBound())}@if(summary != null && summary.lowerBound() != null)@template.part.unchecked(proof = summary.proof())@endif</td>
          @endif
          <td>@template.part.status(run = run)</td>
          <td class="num">${summary == null ? "–" : Text.seconds(summary.seconds())}</td>
          <td class="num muted">${run.spec().seed()}</td>
          @if(page.accounts())<td>${row.owner()}</td>@endif
          <td class="muted">${Text.time(run.item().createdAt())}</td>
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(compare)
    <div class="actions"><button class="${listing == null ? "quiet" : null}">Compare the ticked runs</button></div>
  @endif
</form>
