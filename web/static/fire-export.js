// Saves the current view as a file, in colours for paper whatever the page's theme.

import { paintImage } from "./fire-image.js";
import { stepColour } from "./fire-scene.js";
import { texts } from "./fire-text.js";

const PAPER = { text: "#221d1a", surface: "#fff", muted: "#6b625b", unburned: "#b5b0ad", accent: "#d55e00", cold: "#0b5f9e" };
const KEY_HEIGHT = 28;
const EDGES_A_PATH = 16;
/** The longer side in pixels: a page's width at 300 dots an inch. */
const PNG_SIDE = 2000;

export function downloadSvg(scene, view, name) {
  const svg = picture(scene, cropped(view, scene), name, PAPER.surface);
  save(new Blob([markup(svg)], { type: "image/svg+xml" }), `${name}.svg`);
}

/** The SVG as pixels, over a large graph's image. */
export async function downloadPng(scene, view, name) {
  const frame = cropped(view, scene);
  const overlay = new Image();
  overlay.src = `data:image/svg+xml,${encodeURIComponent(markup(picture(scene, frame, name, "none")))}`;
  await overlay.decode();
  const { width, height } = overlay;
  const scale = PNG_SIDE / Math.max(width, height);
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  const context = canvas.getContext("2d");
  context.scale(scale, scale);
  context.fillStyle = PAPER.surface;
  context.fillRect(0, 0, width, height);
  if (scene.drawing.image) paintImage(context, scene, frame);
  context.fillRect(0, frame.height, width, KEY_HEIGHT);
  context.drawImage(overlay, 0, 0, width, height);
  canvas.toBlob((blob) => save(blob, `${name}.png`));
}

const markup = (svg) => new XMLSerializer().serializeToString(svg);

function save(blob, fileName) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function picture(scene, frame, name, background) {
  const { width } = frame;
  const keyed = scene.lastStep > 0 || scene.drawing.legend;
  const height = frame.height + (keyed ? KEY_HEIGHT : 0);
  const svg = add(null, "svg", { viewBox: `0 0 ${width} ${height}`, width, height, role: "img", "font-family": "Helvetica, Arial, sans-serif" });
  add(svg, "title", {}, name);
  add(svg, "rect", { width, height, fill: background });
  const clipped = add(svg, "svg", { width, height: frame.height });
  addEdges(clipped, scene, frame);
  const discs = scene.discs(frame, PAPER);
  for (const { vertex, x, y, r, fill, stroke, width } of discs) {
    const circle = add(clipped, "circle", { cx: x, cy: y, r, fill: fill ?? "none", stroke, "stroke-width": width });
    add(circle, "title", {}, scene.drawing.labels[vertex]);
  }
  for (const { text, x, y, size, ink, box, halo } of texts(scene, frame, PAPER, discs)) {
    if (box) add(clipped, "rect", { x: x - box.width / 2, y: y - box.height / 2, rx: 3, ...box });
    const outline = halo ? { stroke: halo, "stroke-width": 3, "paint-order": "stroke" } : {};
    add(clipped, "text", { x, y: y + 0.33 * size, fill: ink, "font-size": size, "text-anchor": "middle", ...outline }, text);
  }
  if (keyed) addKey(add(svg, "g", { transform: `translate(16 ${frame.height + 6})`, "font-size": 12, fill: PAPER.text }), scene);
  return svg;
}

/** The frame without the empty sides that a wide screen leaves beside the graph. */
function cropped(frame, scene) {
  const right = frame.left + scene.drawing.width * frame.scale;
  const spare = Math.min(frame.left - 32, frame.width - right - 32, (frame.width - 320) / 2);
  const cut = Math.max(0, Math.floor(spare));
  return { ...frame, left: frame.left - cut, width: Math.round(frame.width - 2 * cut), height: Math.round(frame.height) };
}

function addEdges(parent, scene, frame) {
  const { stroke, opacity, layerOpacity, width } = scene.edgeStyle(frame, PAPER);
  const group = add(parent, "g", { fill: "none", stroke, opacity: layerOpacity, "stroke-opacity": opacity, "stroke-width": width });
  const lines = [];
  scene.eachEdge(frame, (...ends) => lines.push(`M${ends.map((value) => value.toFixed(1)).join(" ")}`));
  for (let i = 0; i < lines.length; i += EDGES_A_PATH) {
    add(group, "path", { d: lines.slice(i, i + EDGES_A_PATH).join("") });
  }
}

function addKey(key, scene) {
  if (scene.lastStep === 0) {
    add(key, "circle", { cx: 6, cy: 5, r: 5, fill: PAPER.accent, stroke: PAPER.text });
    add(key, "text", { x: 18, y: 9 }, scene.drawing.legend);
    return;
  }
  const shades = Math.min(scene.lastStep, 60);
  add(key, "text", { x: 84, y: 9, "text-anchor": "end" }, "Burns at step 1");
  for (let i = 0; i < shades; i++) {
    add(key, "rect", { x: 90 + (120 * i) / shades, width: 120 / shades + 0.3, height: 10, fill: stepColour(i + 1, shades) });
  }
  add(key, "text", { x: 216, y: 9 }, scene.lastStep);
}

/** Builds elements rather than markup, so that labels stay text. */
function add(parent, tag, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, typeof value === "number" ? Number(value.toFixed(2)) : value);
  }
  // XML has no way to write control characters or half a surrogate pair.
  if (text !== undefined) element.textContent = String(text).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
  parent?.append(element);
  return element;
}
