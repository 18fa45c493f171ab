@import burnlab.web.experiment.ExperimentView
@import burnlab.web.view.Page
@param Page page
@param ExperimentView view
!{var results = view.results();}
!{var tables = view.tables();}
!{var details = @`@template.part.table(page = page, table = tables.details(results.shown()), id = "by-graph", path = view.path(), query = "?rows=details")`;}
!{boolean oneGraph = results.report().graphs().size() == 1;}
@if(oneGraph)${details}@endif
@template.part.table(page = page, table = tables.algorithms(), id = "overall", path = view.path(), query = "?rows=algorithms")
@template.part.table(page = page, table = tables.graphs(results.shown()), id = "graphs", path = view.path(), query = "")
@template.part.pager(listing = results.listing(), path = view.path(), more = results.more())
@if(!oneGraph)${details}@endif
