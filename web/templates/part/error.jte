@import burnlab.web.view.Form
@param Form form
@if(form.failed())
  <p class="notice error" role="alert" tabindex="-1" autofocus>${form.error()}</p>
@endif
