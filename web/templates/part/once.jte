@import burnlab.store.model.Ids
<%-- See OnceOnly. --%>
<input type="hidden" name="nonce" value="${Ids.next()}">
