@param String dataUrl
@param String downloadName
@param String show = null
@param String attemptForm = null
@param String tikzUrl = null

<figure class="fire" data-fire="${dataUrl}" data-download-name="${downloadName}" data-show="${show}" data-attempt="${attemptForm}" data-state="loading">
  <noscript><p class="fire-noscript">The drawing needs JavaScript. Everything else on this page works without it.</p></noscript>
  <div class="fire-playback" data-part="playback" hidden>
    <button type="button" class="${attemptForm == null ? null : "quiet"}" data-part="play">Play</button>
    <input type="range" data-part="step" aria-label="Step" min="0" max="1" value="1" autocomplete="off">
    <output data-part="status" aria-live="off"></output>
  </div>
  <div class="fire-stage" data-part="stage" hidden>
    <canvas data-part="canvas" tabindex="0" role="img" aria-label="Drawing of the graph"></canvas>
    <p class="fire-message" data-part="message" role="status">Drawing the graph…</p>
    <div class="fire-tip" data-part="tip" hidden></div>
  </div>
  <div class="fire-tools" data-part="tools" hidden>
    <button type="button" class="quiet small" data-part="zoom-out" aria-label="Zoom out" title="Zoom out (−)">−</button>
    <button type="button" class="quiet small" data-part="zoom-in" aria-label="Zoom in" title="Zoom in (+, or Ctrl and the wheel)">+</button>
    <button type="button" class="quiet small" data-part="fit" title="Show the whole graph (0)">Fit</button>
    <label><input type="checkbox" data-part="labels" autocomplete="off"> Labels</label>
    <button type="button" class="quiet small" data-part="svg" title="Download this view">↓ SVG</button>
    <button type="button" class="quiet small" data-part="png" title="Download this view">↓ PNG</button>
    @if(tikzUrl != null)
      <a class="button quiet small" href="${tikzUrl}" title="Download the whole fire for LaTeX">↓ TikZ</a>
    @endif
  </div>
  <figcaption class="fire-legend">
    <span data-part="key-steps" hidden>Burns at step 1 <canvas class="fire-ramp" data-part="ramp" height="1"></canvas> <span data-part="steps-name"></span></span>
    <span data-part="key-sources" hidden><span class="fire-key fire-key-source"></span> <span data-part="sources-name"></span></span>
    <span data-part="key-set" hidden><span class="fire-key fire-key-set"></span> <span data-part="set-name"></span></span>
    <label data-part="key-certificate" hidden><input type="checkbox" data-part="certificate" autocomplete="off"> <span class="fire-key fire-key-certificate"></span> <span data-part="certificate-name"></span></label>
    <label data-part="key-unburned" hidden><input type="checkbox" data-part="unburned" autocomplete="off"> <span class="fire-key fire-key-unburned"></span> <span data-part="unburned-name"></span></label>
    <span data-part="key-note" hidden><span data-part="note-name"></span></span>
  </figcaption>
</figure>
