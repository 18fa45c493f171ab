@import burnlab.lab.set.SetReport
@import burnlab.web.view.Links
@import burnlab.web.view.Page
@import burnlab.web.set.SetView
@import burnlab.web.view.Text
@import java.util.Map
@param Page page
@param SetView view
!{var report = view.report();}
!{var histogram = report.histogram();}
!{var violations = report.violations();}
!{int subject = report.underConjecture().size();}
!{int conforming = report.conformingCount();}
<dl class="stats">
  <div><dt>Graphs</dt><dd>@if(page.member())<a href="${Links.to("/graphs", Map.of("tag", view.set().tag()))}">${Text.number(report.present().size())}</a>@else${Text.number(report.present().size())}@endif</dd></div>
  <div><dt>Proved</dt><dd id="proved">${Text.number(report.provedCount())}</dd></div>
  <div><dt>Smallest proved b</dt><dd>${Text.number(histogram.isEmpty() ? null : histogram.firstKey())}</dd></div>
  <div><dt>Largest proved b</dt><dd>${Text.number(histogram.isEmpty() ? null : histogram.lastKey())}</dd></div>
</dl>
@if(view.pendingRuns() > 0)
  <p class="notice warn" id="pending">${Text.count(view.pendingRuns(), "run is", "runs are")} still to finish. Results appear as they come, and you can leave and come back. <a href="${view.experiments().get(view.experiments().size() - 1).path()}">Follow or cancel the runs</a></p>
@endif
@if(!violations.isEmpty())
  <div class="notice error" id="conjecture">
    <strong>${Text.count(violations.size(), "connected graph", "connected graphs")} with unit lengths ${violations.size() == 1 ? "has" : "have"} b &gt; ⌈√n⌉, which would refute the burning number conjecture.</strong>
    <ul>
      @for(var entry : violations)
        <li><a href="${view.link(page, entry)}">${entry.name()}</a>: b ≥ ${Text.number(entry.bounds().lower())} &gt; ${SetReport.conjecturedBound(entry)}</li>
      @endfor
    </ul>
  </div>
@elseif(conforming > 0)
  <p class="notice" id="conjecture">No counterexample to the burning number conjecture: b ≤ ⌈√n⌉ holds for ${Text.number(conforming)} of the ${Text.count(subject, "connected graph", "connected graphs")} with unit lengths@if(conforming < subject), and is not decided for the rest@endif.</p>
@elseif(subject == 0)
  <p class="muted" id="conjecture">The conjecture b ≤ ⌈√n⌉ is about connected graphs with unit lengths, and this set has none.</p>
@endif
@if(report.entries().stream().anyMatch(entry -> entry.bounds().upper() != null))
  <div class="columns even level">
    <%-- The plot classes escape every text they are given. --%>
    <section class="card" id="plot">
      <h2>b against ${view.axis()} <a href="${Links.to(view.path() + "/plot.svg", Map.of("x", view.axis()))}" aria-label="Download as SVG: the burning numbers">↓ SVG</a></h2>
      $unsafe{view.plot()}
      @if(view.axes().size() > 1)
        <p class="hint">Show against
          @for(String axis : view.axes())
            @if(!axis.equals(view.axis()))<a class="tag" href="${Links.to(view.path(), Map.of("x", axis))}">${axis}</a>@endif
          @endfor
        </p>
      @endif
    </section>
    <section class="card" id="histogram">
      <h2>Graphs by burning number <a href="${view.path()}/histogram.svg" aria-label="Download as SVG: the histogram">↓ SVG</a></h2>
      $unsafe{view.histogram()}
      <p class="hint labels">
        @for(var bar : histogram.entrySet())
          <a class="tag" href="${page.member() ? Links.to("/graphs", Map.of("tag", view.set().tag(), "b", bar.getKey().toString())) : null}">b = ${bar.getKey()}: ${Text.number(bar.getValue())}</a>
        @endfor
        @if(view.unprovedCount() > 0)<span class="badge warn">unproved: ${Text.number(view.unprovedCount())}</span>@endif
      </p>
    </section>
  </div>
  <div id="sequence">@template.part.copy(label = view.unprovedCount() > 0 ? "The sequence, with ? where b is not proved" : "The sequence", text = report.sequence())</div>
@endif
