// Paints a scene on a canvas. Edges cost the most and never change with the step, so they are kept
// as a bitmap, which is stretched while the view moves and redrawn in slices once it rests.

import { paintImage } from "./fire-image.js";
import { texts } from "./fire-text.js";

const EDGES_A_FRAME = 4000;
const EDGES_A_STROKE = 16;
const REST_MILLIS = 120;
const REACH = 16;

export class Painter {
  #discs = [];
  #layer = null;
  #nextLayer = null;
  #requested = false;
  #rest = 0;

  constructor(canvas, scene, view) {
    Object.assign(this, { canvas, scene, view });
  }

  /** Call when the view or the theme has changed. */
  refreshEdges() {
    clearTimeout(this.#rest);
    this.#nextLayer = null;
    const quick = !this.#layer || this.scene.drawing.edges.length <= 2 * EDGES_A_FRAME;
    const start = () => {
      this.#nextLayer = { frame: this.view.frame(), bitmap: document.createElement("canvas"), drawn: 0 };
      this.repaint();
    };
    if (quick) start();
    else this.#rest = setTimeout(start, REST_MILLIS);
    this.repaint();
  }

  repaint() {
    if (this.#requested) return;
    this.#requested = true;
    requestAnimationFrame(() => {
      this.#requested = false;
      if (this.view.width > 0 && this.view.height > 0) this.#paint();
    });
  }

  /** The nearest disc within a finger's reach of the pixel. */
  discAt(x, y) {
    let found = null;
    let least = REACH;
    for (const disc of this.#discs) {
      const distance = Math.hypot(disc.x - x, disc.y - y);
      if (distance <= least) [found, least] = [disc, distance];
    }
    return found;
  }

  #paint() {
    const frame = this.view.frame();
    const theme = this.#theme();
    if (this.#nextLayer) this.#extendLayer(theme);
    const context = prepared(this.canvas, frame);
    context.clearRect(0, 0, frame.width, frame.height);
    const layer = this.#layer ?? this.#nextLayer;
    if (this.scene.drawing.image) {
      paintImage(context, this.scene, frame);
    } else if (layer) {
      const { left, top, width, height, scale } = layer.frame;
      const stretch = frame.scale / scale;
      context.globalAlpha = this.scene.edgeStyle(layer.frame, theme).layerOpacity;
      context.drawImage(layer.bitmap, frame.left - left * stretch, frame.top - top * stretch, width * stretch, height * stretch);
      context.globalAlpha = 1;
    }
    this.#discs = this.scene.discs(frame, theme);
    this.#discs.forEach((disc) => paintDisc(context, disc));
    Object.assign(context, { textAlign: "center", lineJoin: "round", lineWidth: 3 });
    texts(this.scene, frame, theme, this.#discs).forEach((text) => paintText(context, text, theme.font));
    context.lineJoin = "miter";
  }

  #extendLayer(theme) {
    const layer = this.#nextLayer;
    const context = prepared(layer.bitmap, layer.frame);
    const { stroke, opacity, width } = this.scene.edgeStyle(layer.frame, theme);
    Object.assign(context, { strokeStyle: stroke, globalAlpha: opacity, lineWidth: width });
    const line = (x1, y1, x2, y2) => {
      context.moveTo(x1, y1);
      context.lineTo(x2, y2);
    };
    const all = this.scene.drawing.edges.length / 2;
    const end = Math.min(all, layer.drawn + EDGES_A_FRAME);
    for (; layer.drawn < end; layer.drawn += EDGES_A_STROKE) {
      context.beginPath();
      this.scene.eachEdge(layer.frame, line, layer.drawn, layer.drawn + EDGES_A_STROKE);
      context.stroke();
    }
    if (layer.drawn >= all) [this.#layer, this.#nextLayer] = [layer, null];
    else this.repaint();
  }

  /** fire.css sets these properties on the canvas, so that the browser resolves the colours. */
  #theme() {
    const style = getComputedStyle(this.canvas);
    return {
      text: style.color,
      surface: style.backgroundColor,
      muted: style.borderTopColor,
      unburned: style.borderLeftColor,
      accent: style.borderBottomColor,
      cold: style.borderRightColor,
      font: style.fontFamily,
    };
  }
}

/** The canvas's context in CSS pixels, with the bitmap sized for the screen's density. */
function prepared(canvas, frame) {
  const density = Math.min(2, devicePixelRatio);
  const [width, height] = [frame.width, frame.height].map((side) => Math.ceil(side * density));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  context.setTransform(width / frame.width, 0, 0, height / frame.height, 0, 0);
  return context;
}

function paintDisc(context, disc) {
  context.beginPath();
  context.arc(disc.x, disc.y, disc.r, 0, 2 * Math.PI);
  if (disc.fill) {
    context.fillStyle = disc.fill;
    context.fill();
  }
  if (disc.stroke) {
    context.strokeStyle = disc.stroke;
    context.lineWidth = disc.width;
    context.stroke();
  }
}

function paintText(context, { text, x, y, size, ink, box, halo }, font) {
  if (box) {
    context.beginPath();
    context.roundRect(x - box.width / 2, y - box.height / 2, box.width, box.height, 3);
    context.fillStyle = box.fill;
    context.fill();
  }
  context.font = `${size}px ${font}`;
  if (halo) {
    context.strokeStyle = halo;
    context.strokeText(text, x, y + 0.33 * size);
  }
  context.fillStyle = ink;
  context.fillText(text, x, y + 0.33 * size);
}
