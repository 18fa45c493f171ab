@import burnlab.lab.graph.ReadingSummary
@import burnlab.web.view.Page
@import burnlab.web.graph.ReadingView
@param Page page
@param ReadingView reading
!{var summary = reading.summary();}
@for(String warning : summary.warnings())
  <p class="notice warn" role="alert"><strong>Check this.</strong> ${burnlab.web.view.Text.attributed(reading.source().details().format().equals("archive"), warning)}</p>
@endfor
@if(summary.components() > 1)
  <p class="notice">${ReadingSummary.componentsNote(summary.components()).orElse("")}</p>
@endif
<div class="actions" id="reading">
  <span class="muted">${summary.lengthsSentence()}</span>
  @if(page.member())
    @for(var other : reading.alternatives())
      <form method="post" action="${reading.graph().item().path()}/reread" data-busy="Reading…">
        @template.part.csrf(page = page)
        <input type="hidden" name="source" value="${reading.source().seq()}">
        @for(var option : other.options().byName().entrySet())
          <input type="hidden" name="${option.getKey()}" value="${option.getValue()}">
        @endfor
        <button class="quiet small">${other.label()}</button>
      </form>
    @endfor
  @endif
</div>
