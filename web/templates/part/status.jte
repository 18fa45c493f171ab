@import burnlab.store.model.StoredRun
@param StoredRun run
@if(run.summary() != null && run.summary().provedOptimal())
  <span class="badge good">✓ optimal</span>
@elseif(run.summary() != null && run.summary().stopped().equals("time-limit"))
  <span class="badge">time limit</span>
@else
  <span class="badge ${run.status().id()}">${run.status().id()}</span>
@endif
