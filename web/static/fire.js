// Brings each fire/player.jte on the page to life.

import { Painter } from "./fire-canvas.js";
import { Scene, stepColour } from "./fire-scene.js";
import { downloadSvg } from "./fire-svg.js";
import { View, ZOOM_STEP, steer } from "./fire-view.js";

const PLAY_MILLIS = 8000;
const SLOWEST_STEP_MILLIS = 800;
const FASTEST_STEP_MILLIS = 40;
const CALM_STEP_MILLIS = 1000;

const count = (number) => number.toLocaleString("en");
const counted = (number, one, many) => `${count(number)} ${number === 1 ? one : many}`;

async function start(figure) {
  const part = (name) => figure.querySelector(`[data-part="${name}"]`);
  part("stage").hidden = false;
  const drawing = await load(figure.dataset.fire);
  if (!drawing) {
    part("message").textContent = "The drawing could not be loaded. Reload the page to try again.";
    figure.dataset.state = "failed";
    return;
  }
  const scene = new Scene(drawing);
  const painter = showCanvas(figure, part, scene);
  if (scene.lastStep > 0) offerPlayback(part, scene, painter);
  showLegend(part, scene, painter);
  labelOnHover(part, scene, painter);
  part("message").hidden = true;
  part("controls").hidden = false;
  figure.dataset.state = "ready";
}

async function load(url) {
  try {
    const response = await fetch(url, { headers: { Accept: "application/json" } });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

function showCanvas(figure, part, scene) {
  const canvas = part("canvas");
  const { drawing } = scene;
  const view = new View(drawing, () => {
    figure.dataset.zoom = Number(view.zoom.toFixed(2));
    part("tip").hidden = true;
    painter.refreshEdges();
  });
  const painter = new Painter(canvas, scene, view);
  const size = `${counted(drawing.x.length, "vertex", "vertices")} and ${counted(drawing.edgeCount, "edge", "edges")}`;
  canvas.setAttribute("aria-label", `Drawing of a graph with ${size}. Plus and minus zoom, the arrow keys pan, 0 shows all.`);
  steer(view, canvas);
  part("zoom-in").addEventListener("click", () => view.zoomBy(ZOOM_STEP));
  part("zoom-out").addEventListener("click", () => view.zoomBy(1 / ZOOM_STEP));
  part("fit").addEventListener("click", () => view.fit());
  part("download").addEventListener("click", () => downloadSvg(scene, view.frame(), figure.dataset.downloadName));
  const measure = () => view.resize(canvas.clientWidth, canvas.clientHeight);
  measure();
  new ResizeObserver(measure).observe(canvas);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", measure);
  new MutationObserver(measure).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return painter;
}

function offerPlayback(part, scene, painter) {
  const slider = part("step");
  const button = part("play");
  const { lastStep, drawing } = scene;
  let timer = 0;
  const show = (step) => {
    scene.step = step;
    slider.value = step;
    const burned = drawing.x.filter((_, vertex) => scene.burned(vertex)).length;
    const status = `Step ${count(step)} of ${count(lastStep)} · ${count(burned)} of ${count(drawing.x.length)} burned`;
    part("status").textContent = status;
    slider.setAttribute("aria-valuetext", status);
    painter.repaint();
  };
  const pause = () => {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  };
  const play = () => {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const brisk = Math.max(FASTEST_STEP_MILLIS, Math.min(SLOWEST_STEP_MILLIS, PLAY_MILLIS / lastStep));
    const millis = calm ? CALM_STEP_MILLIS : brisk;
    const stride = Math.max(1, Math.round((lastStep * millis) / PLAY_MILLIS));
    if (scene.step === lastStep) show(0);
    button.textContent = "Pause";
    timer = setInterval(() => {
      show(Math.min(lastStep, scene.step + stride));
      if (scene.step === lastStep) pause();
    }, millis);
  };
  button.addEventListener("click", () => (timer ? pause() : play()));
  slider.addEventListener("input", () => {
    pause();
    show(slider.valueAsNumber);
  });
  slider.max = lastStep;
  show(lastStep);
  part("playback").hidden = false;
}

function showLegend(part, scene, painter) {
  const { drawing, lastStep } = scene;
  const reveal = (name) => (part("legend").hidden = part(name).hidden = false);
  if (lastStep > 0) {
    const ramp = part("ramp");
    ramp.width = Math.min(lastStep, 120);
    const context = ramp.getContext("2d");
    for (let i = 0; i < ramp.width; i++) {
      context.fillStyle = stepColour(i + 1, ramp.width);
      context.fillRect(i, 0, 1, 1);
    }
    part("last-step").textContent = count(lastStep);
    ["key-steps", "key-sources"].forEach(reveal);
  }
  if (drawing.certificate?.length) {
    part("certificate-name").textContent = `Show the certificate's ${counted(drawing.certificate.length, "vertex", "vertices")}`;
    part("certificate").addEventListener("change", (event) => {
      scene.showCertificate = event.target.checked;
      painter.repaint();
    });
    reveal("key-certificate");
  }
  if (drawing.highlighted) {
    part("set-name").textContent = drawing.legend;
    reveal("key-set");
  }
  if (drawing.edges.length < 2 * drawing.edgeCount) {
    part("note").textContent = `${count(drawing.edges.length / 2)} of the ${count(drawing.edgeCount)} edges are drawn.`;
    reveal("note");
  }
}

function labelOnHover(part, scene, painter) {
  const canvas = part("canvas");
  const tip = part("tip");
  const point = (event) => {
    const dragging = event.type === "pointermove" && event.buttons > 0;
    const disc = dragging ? null : painter.discAt(event.offsetX, event.offsetY);
    tip.hidden = !disc;
    if (!disc) return;
    const label = document.createElement("strong");
    label.textContent = scene.drawing.labels[disc.vertex];
    tip.replaceChildren(label, facts(scene, disc.vertex).join(" · "));
    const left = Math.max(4, Math.min(canvas.clientWidth - tip.offsetWidth - 4, disc.x - tip.offsetWidth / 2));
    const above = disc.y - disc.r - 6 - tip.offsetHeight;
    tip.style.translate = `${left}px ${above > 0 ? above : disc.y + disc.r + 6}px`;
  };
  canvas.addEventListener("pointermove", point);
  canvas.addEventListener("pointerdown", point);
  // A lifted finger leaves too, but its label should stay to be read.
  canvas.addEventListener("pointerleave", (event) => (tip.hidden ||= event.pointerType !== "touch"));
  canvas.addEventListener("pointercancel", () => (tip.hidden = true));
}

function facts({ drawing, sources, highlighted }, vertex) {
  return [
    sources.includes(vertex) && `source ${sources.indexOf(vertex) + 1}`,
    drawing.burnStep && `burns at step ${drawing.burnStep[vertex]}`,
    drawing.certificate?.includes(vertex) && "in the certificate",
    highlighted.has(vertex) && drawing.legend,
  ].filter(Boolean);
}

document.querySelectorAll("[data-fire]").forEach(start);
