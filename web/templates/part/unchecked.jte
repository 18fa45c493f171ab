@import burnlab.store.model.ProofStatus
@param ProofStatus proof
@if(proof != ProofStatus.CHECKED) <small title="${proof.explanation()}">${proof == ProofStatus.ROUNDED ? "rounded" : proof == ProofStatus.REJECTED ? "rejected" : "unchecked"}</small>@endif