// Saves the current view as an SVG file, in colours for paper whatever the page's theme.

import { stepColour } from "./fire-scene.js";

const PAPER = { text: "#221d1a", surface: "#fff", muted: "#6b625b", unburned: "#b5b0ad", accent: "#d55e00" };
const KEY_HEIGHT = 28;
const EDGES_A_PATH = 16;

export function downloadSvg(scene, frame, name) {
  const text = new XMLSerializer().serializeToString(picture(scene, frame, name));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  link.download = name.endsWith(".svg") ? name : `${name}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function picture(scene, view, name) {
  const frame = cropped(view, scene);
  const { width } = frame;
  const keyed = scene.lastStep > 0 || scene.drawing.legend;
  const height = frame.height + (keyed ? KEY_HEIGHT : 0);
  const svg = add(null, "svg", { viewBox: `0 0 ${width} ${height}`, width, height, role: "img", "font-family": "Helvetica, Arial, sans-serif" });
  add(svg, "title", {}, name.replace(/\.svg$/, ""));
  add(svg, "rect", { width, height, fill: PAPER.surface });
  const clipped = add(svg, "svg", { width, height: frame.height });
  addEdges(clipped, scene, frame);
  for (const { vertex, x, y, r, fill, stroke, width, text, ink, fontSize } of scene.discs(view, PAPER)) {
    const cx = x + frame.left - view.left;
    const cy = y + frame.top - view.top;
    const circle = add(clipped, "circle", { cx, cy, r, fill: fill ?? "none", stroke, "stroke-width": width });
    add(circle, "title", {}, scene.drawing.labels[vertex]);
    if (text) {
      const font = { "font-size": fontSize, "font-weight": "bold", "text-anchor": "middle" };
      add(clipped, "text", { x: cx, y: cy + 0.36 * fontSize, fill: ink, ...font }, text);
    }
  }
  if (keyed) addKey(add(svg, "g", { transform: `translate(16 ${frame.height + 6})`, "font-size": 12, fill: PAPER.text }), scene);
  return svg;
}

/** The frame without the empty sides that a wide screen leaves beside the graph. */
function cropped(frame, scene) {
  const right = frame.left + scene.drawing.x.reduce((a, b) => Math.max(a, b)) * frame.scale;
  const spare = Math.min(frame.left - 24, frame.width - right - 24, (frame.width - 320) / 2);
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
