@param String dataUrl
@param String downloadName

<figure class="fire" data-fire="${dataUrl}" data-download-name="${downloadName}" data-state="loading">
  <noscript><p class="fire-noscript">The drawing needs JavaScript. Everything else on this page works without it.</p></noscript>
  <div class="fire-stage" data-part="stage" hidden>
    <canvas data-part="canvas" tabindex="0" role="img" aria-label="Drawing of the graph"></canvas>
    <p class="fire-message" data-part="message" role="status">Drawing the graph…</p>
    <div class="fire-tip" data-part="tip" hidden></div>
  </div>
  <div class="fire-controls" data-part="controls" hidden>
    <div class="fire-playback" data-part="playback" hidden>
      <button type="button" data-part="play">Play</button>
      <input type="range" data-part="step" aria-label="Step" min="0" max="1" value="1" autocomplete="off">
      <output data-part="status" aria-live="off"></output>
    </div>
    <div class="fire-tools">
      <button type="button" class="quiet" data-part="zoom-out" aria-label="Zoom out" title="Zoom out (−)">−</button>
      <button type="button" class="quiet" data-part="zoom-in" aria-label="Zoom in" title="Zoom in (+, or Ctrl and the wheel)">+</button>
      <button type="button" class="quiet" data-part="fit" title="Show the whole graph (0)">Fit</button>
      <button type="button" class="quiet" data-part="download" title="Download this view">SVG</button>
    </div>
  </div>
  <figcaption class="fire-legend" data-part="legend" hidden>
    <span data-part="key-steps" hidden>Burns at step 1 <canvas class="fire-ramp" data-part="ramp" height="1"></canvas> <span data-part="last-step"></span></span>
    <span data-part="key-sources" hidden><span class="fire-key fire-key-source">1</span> Source, in order of lighting</span>
    <span data-part="key-set" hidden><span class="fire-key fire-key-set"></span> <span data-part="set-name"></span></span>
    <label data-part="key-certificate" hidden><input type="checkbox" data-part="certificate" autocomplete="off"> <span class="fire-key fire-key-certificate"></span> <span data-part="certificate-name"></span></label>
    <span data-part="note" hidden></span>
  </figcaption>
</figure>
