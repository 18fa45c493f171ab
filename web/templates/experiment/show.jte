@import burnlab.web.experiment.ExperimentView
@import burnlab.web.view.Page
@param Page page
@param ExperimentView view
!{var experiment = view.experiment();}
!{var progress = view.progress();}
!{boolean finished = progress.status().finished();}
@template.layout(page = page, title = experiment.name(), live = !finished, content = @`
  <div class="title">
    <h1>${experiment.name()}</h1>
    <div class="actions">
      @if(page.mayChange(experiment.item()))<a class="button quiet" href="${view.path()}/results">Add your own results</a>@endif
      @if(page.member())<a class="button quiet" href="/experiments/new?clone=${experiment.id()}">Clone</a>@endif
      @if(finished && view.about().givesGraphs(page))
        <a class="button" href="${view.path()}/archive.zip">Download the archive</a>
      @elseif(!finished && page.mayChange(experiment.item()))
        <form method="post" action="${view.path()}/cancel">
          @template.part.csrf(page = page)
          <button class="quiet">Cancel the experiment</button>
        </form>
      @endif
    </div>
  </div>
  @template.part.about(page = page, about = view.about())
  @if(experiment.design().imported())
    <p class="notice">✓ Imported from an archive. Its schedules and certificates were verified here; its times are from the machine that ran it.</p>
  @endif
  <div data-live="${!finished}">
    @template.experiment.progress(page = page, view = view)
    @if(progress.completed() > 0)
      @template.experiment.plots(view = view)
      @template.experiment.tables(page = page, view = view)
    @endif
  </div>
  <div class="columns even">
    <section class="card">
      <h2>Export</h2>
      <ul class="rows">
        <li><span><strong>Runs</strong> <small>One row a run, for a spreadsheet or a notebook</small></span> <a class="button quiet small" href="${view.path()}/runs.csv">↓ CSV</a></li>
        <li><span><strong>Table</strong> <small>A row for each graph and a column for each algorithm, for a paper</small></span> <a class="button quiet small" href="${view.path()}/table.tex">↓ LaTeX</a></li>
        @if(view.about().givesGraphs(page))
          <li><span><strong>Archive</strong> <small>Graphs, seeds, schedules and certificates, which any Burnlab can import and verify</small></span> <a class="button quiet small" href="${view.path()}/archive.zip">↓ ZIP</a></li>
        @endif
      </ul>
      @if(!finished)<small>A file taken now holds only the results so far.</small>@endif
    </section>
    <section class="card">
      <h2>Cite</h2>
      @template.part.citation(citation = view.citation(page))
      @if(page.accounts() && !experiment.item().published())
        <small>Only members can open this link until the experiment is published.</small>
      @endif
    </section>
  </div>
`)
