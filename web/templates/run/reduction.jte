@import burnlab.web.view.Page
@import burnlab.web.view.RunView
@param Page page
@param RunView view
