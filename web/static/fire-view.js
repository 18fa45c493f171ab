// Which part of a drawing is on screen, and the gestures that change it.

const MARGIN = 28;
const MAX_ZOOM = 200;
/** An image has no more detail to show. */
const MAX_IMAGE_ZOOM = 12;
const KEY_PAN = 60;
export const ZOOM_STEP = 1.5;

export class View {
  zoom = 1;
  width = 0;
  height = 0;

  constructor(drawing, onChange) {
    this.spanX = drawing.width;
    this.spanY = drawing.height;
    this.maxZoom = drawing.image ? MAX_IMAGE_ZOOM : MAX_ZOOM;
    this.centreX = this.spanX / 2;
    this.centreY = this.spanY / 2;
    this.onChange = onChange;
  }

  /** Pixels for each unit of the drawing. */
  get scale() {
    const fit = (pixels, span) => Math.max(1, pixels - 2 * MARGIN) / Math.max(1, span);
    return this.zoom * Math.min(fit(this.width, this.spanX), fit(this.height, this.spanY));
  }

  /** A snapshot in which a point appears at (left + x * scale, top + y * scale). */
  frame() {
    const { scale, width, height, zoom } = this;
    const left = width / 2 - this.centreX * scale;
    const top = height / 2 - this.centreY * scale;
    return { scale, left, top, width, height, zoom };
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    this.onChange();
  }

  /** Zooms so that what is at the pixel (x, y) stays there. */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    const before = this.scale;
    this.zoom = Math.min(this.maxZoom, Math.max(1, this.zoom * factor));
    const growth = this.scale / before - 1;
    this.panBy((this.width / 2 - x) * growth, (this.height / 2 - y) * growth);
  }

  /** The room to pan grows from nothing with the zoom, so the graph cannot be lost. */
  panBy(dx, dy) {
    const clamp = (centre, span) => {
      const room = (span / 2) * (1 - 1 / this.zoom ** 2);
      return Math.min(span / 2 + room, Math.max(span / 2 - room, centre));
    };
    this.centreX = clamp(this.centreX - dx / this.scale, this.spanX);
    this.centreY = clamp(this.centreY - dy / this.scale, this.spanY);
    this.onChange();
  }

  /** Pans just far enough to bring a point of the drawing into view. */
  reveal(x, y) {
    const { left, top, scale, width, height } = this.frame();
    const shortfall = (pixel, side) => Math.max(MARGIN, Math.min(side - MARGIN, pixel)) - pixel;
    this.panBy(shortfall(left + x * scale, width), shortfall(top + y * scale, height));
  }

  fit() {
    this.zoomBy(0);
  }
}

/** Leaves the plain wheel, and swipes and arrow keys while zoomed out, to scroll the page. */
export function steer(view, canvas) {
  canvas.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 16 * event.deltaY;
      view.zoomBy(Math.exp(-Math.max(-30, Math.min(30, pixels)) / 100), event.offsetX, event.offsetY);
    }
  }, { passive: false });
  followPointers(view, canvas);
  followKeys(view, canvas);
}

function followPointers(view, canvas) {
  const down = new Map();
  const place = (event) => ({ x: event.offsetX, y: event.offsetY });
  const apart = (a, b) => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      down.set(event.pointerId, place(event));
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const before = down.get(event.pointerId);
    if (!before) return;
    const now = place(event);
    const other = [...down.values()].find((point) => point !== before);
    down.set(event.pointerId, now);
    if (other) {
      view.zoomBy(apart(now, other) / apart(before, other), (now.x + other.x) / 2, (now.y + other.y) / 2);
    }
    if (view.zoom > 1) view.panBy((now.x - before.x) / down.size, (now.y - before.y) / down.size);
  });
  for (const end of ["pointerup", "pointercancel"]) {
    canvas.addEventListener(end, (event) => down.delete(event.pointerId));
  }
}

function followKeys(view, canvas) {
  const zooms = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, 0: 0 };
  const pans = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (event.key in zooms) {
      view.zoomBy(zooms[event.key]);
    } else if (event.key in pans && view.zoom > 1) {
      view.panBy(...pans[event.key].map((direction) => direction * KEY_PAN));
    } else {
      return;
    }
    event.preventDefault();
  });
}
