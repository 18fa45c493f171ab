@import burnlab.web.manual.ManualPages
@import burnlab.web.view.Page
@param Page page
@param ManualPages.View view
@template.layout(page = page, title = view.chapter().title(), content = @`
  <div class="manual">
    <%-- The project's own text, in which the renderer has escaped any HTML. --%>
    <article>$unsafe{view.chapter().html()}</article>
    <nav aria-label="Manual">
      @for(var part : view.contents())
        <strong>${part.title()}</strong>
        @for(var chapter : part.chapters())
          <a href="${chapter.path()}" aria-current="${chapter.equals(view.chapter()) ? "page" : null}">${chapter.title()}</a>
        @endfor
      @endfor
    </nav>
  </div>
`)
