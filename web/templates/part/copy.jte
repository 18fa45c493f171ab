@param String label
@param String text
<div class="copy">
  <span>${label}</span>
  <pre tabindex="0">${text}</pre>
  <button type="button" class="quiet small needs-script" data-copy aria-label="Copy: ${label}">Copy</button>
</div>
