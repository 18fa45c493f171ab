@import burnlab.web.graph.GraphView
@import burnlab.web.view.Page
@param Page page
@param GraphView view
!{var source = view.source();}
!{var details = source.details();}
!{var options = details.options();}
<section class="card">
  <h2>${source.file() == null ? "Where it came from" : "What was understood"}</h2>
  @if(source.file() != null)
    <p>The graph was read as <strong>${view.formatTitle()}</strong>, from @if(view.originalOpens())<a href="${view.path()}/original?source=${source.seq()}">${source.file().name()}</a>@else${source.file().name()}@endif.</p>
  @endif
  @if(view.parent() != null)
    <p>Made from <a href="${view.parent().item().path()}">${view.parent().name()}</a>.</p>
  @endif
  @if(!details.notes().isEmpty())
    <ul>
      @for(String note : details.notes())
        <li>${note}</li>
      @endfor
    </ul>
  @endif
  @if(!details.firstEdges().isEmpty())
    <div class="scroll plain">
      <table class="compact">
        <caption>The first edges</caption>
        <thead><tr><th scope="col">From</th><th scope="col">To</th><th scope="col" class="num">Length</th></tr></thead>
        <tbody>
        @for(var edge : details.firstEdges())
          <tr><td class="name">${edge.from()}</td><td class="name">${edge.to()}</td><td class="num">${edge.length()}</td></tr>
        @endfor
        </tbody>
      </table>
    </div>
  @endif
  @if(page.member() && source.file() != null)
    @if(view.reading().picker() != null && !view.reading().columnsInDoubt())
      <details>
        <summary>Pick other columns</summary>
        @template.graph.rereadColumns(page = page, reading = view.reading())
      </details>
    @endif
    !{boolean refused = view.form().failedWith("lengths");}
    <details open="${refused}">
      <summary>Read it with other options</summary>
      <form method="post" action="${view.path()}/reread" data-busy="Reading…">
        @template.part.csrf(page = page)
        @if(refused)
          @template.part.error(form = view.form())
        @endif
        <input type="hidden" name="source" value="${source.seq()}">
        @template.graph.importOptions(options = refused ? view.form().importOptions() : options)
        <div class="actions"><button class="quiet">Read again</button> <small>This graph stays as it is.</small></div>
      </form>
    </details>
  @endif
  @if(view.sources().size() > 1)
    <p class="muted">The same graph also came from
      @for(var other : view.sources())
        @if(other.seq() != source.seq())
          <a class="tag" href="${view.path()}?source=${other.seq()}">${other.file() == null ? other.details().format() : other.file().name()}</a>
        @endif
      @endfor
    </p>
  @endif
</section>
