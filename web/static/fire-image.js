// Colours a large graph's pixels, which Raster.java explains, for the scene's step.

import { stepRgb } from "./fire-scene.js";

// These suit both themes and paper.
const GREY = [160, 154, 148];
const ACCENT = [224, 106, 28];
const COLD = [40, 130, 200];
const EDGE_ALPHA = 130;
const GREY_ALPHA = 0.6;

const coloured = new WeakMap();

export function paintImage(context, scene, frame) {
  const { width, height, margin, pixelSize } = scene.drawing.image;
  const pixel = pixelSize * frame.scale;
  context.imageSmoothingQuality = "medium";
  context.drawImage(bitmap(scene), frame.left - margin * pixel, frame.top - margin * pixel, width * pixel, height * pixel);
}

function bitmap(scene) {
  const { image } = scene.drawing;
  if (coloured.get(scene)?.image !== image) {
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    coloured.set(scene, { image, canvas, pixels: new ImageData(image.width, image.height) });
  }
  const kept = coloured.get(scene);
  if (kept.step !== scene.step || kept.showUnburned !== scene.showUnburned) {
    Object.assign(kept, { step: scene.step, showUnburned: scene.showUnburned });
    fill(new Uint32Array(kept.pixels.data.buffer), image.runs, palette(scene));
    kept.canvas.getContext("2d").putImageData(kept.pixels, 0, 0);
  }
  return kept.canvas;
}

/** For each step, from 0 for never: a vertex's colour, then an edge's. */
function palette(scene) {
  const bytes = new Uint8Array(8 * (scene.lastStep + 1));
  const never = scene.showUnburned ? COLD : scene.greyed ? GREY : ACCENT;
  for (let step = 0; step <= scene.lastStep; step++) {
    const rgb = step === 0 ? never : step <= scene.step ? stepRgb(step, scene.lastStep) : GREY;
    const alpha = rgb === GREY ? GREY_ALPHA : 1;
    bytes.set([...rgb, 255 * alpha, ...rgb, EDGE_ALPHA * alpha], 8 * step);
  }
  return new Uint32Array(bytes.buffer);
}

function fill(pixels, runs, colours) {
  for (let i = 0, at = 0; i < runs.length; i += 2) {
    const end = at + runs[i + 1];
    if (runs[i] !== 0) {
      // A picture without its fire has a colour for step 0 only.
      const index = 2 * (Math.abs(runs[i]) - 1);
      const colour = colours[(index < colours.length ? index : 0) + (runs[i] < 0 ? 1 : 0)];
      while (at < end) pixels[at++] = colour;
    }
    at = end;
  }
}
