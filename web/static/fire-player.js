// One figure's canvas, with the controls and the legend around it.

import { Painter } from "./fire-canvas.js";
import { downloadPng, downloadSvg } from "./fire-export.js";
import { Scene, stepColour } from "./fire-scene.js";
import { View, ZOOM_STEP, steer } from "./fire-view.js";

const PLAY_MILLIS = 8000;
const SLOWEST_STEP_MILLIS = 800;
const FASTEST_STEP_MILLIS = 40;
const CALM_STEP_MILLIS = 1000;

export const count = (number) => number.toLocaleString("en");
export const counted = (number, one, many) => `${count(number)} ${number === 1 ? one : many}`;

export class Player {
  #timer = 0;

  constructor(figure, drawing) {
    this.figure = figure;
    this.canvas = this.part("canvas");
    this.scene = new Scene(drawing);
    this.view = new View(drawing, () => {
      figure.dataset.zoom = Number(this.view.zoom.toFixed(2));
      this.part("tip").hidden = true;
      this.painter.refreshEdges();
    });
    this.painter = new Painter(this.canvas, this.scene, this.view);
    this.#showCanvas();
    this.#offerTools();
    this.#offerPlayback();
    this.#labelOnHover();
    this.update({});
  }

  part(name) {
    return this.figure.querySelector(`[data-part="${name}"]`);
  }

  /** Shows the end of another schedule on the same graph. */
  update(fields) {
    this.#pause();
    this.scene.update(fields);
    const { lastStep, drawing } = this.scene;
    this.part("playback").hidden = !drawing.sources;
    this.part("play").disabled = this.part("step").disabled = lastStep === 0;
    this.part("step").max = lastStep;
    this.#showLegend();
    this.#show(lastStep);
  }

  /** Names the disc's vertex beside it, and returns the words. */
  showTip(disc) {
    const tip = this.part("tip");
    tip.hidden = !disc;
    if (!disc) return "";
    const label = document.createElement("strong");
    label.textContent = this.scene.drawing.labels[disc.vertex];
    const details = facts(this.scene, disc.vertex).join(" · ");
    tip.replaceChildren(label, details);
    const left = Math.max(4, Math.min(this.canvas.clientWidth - tip.offsetWidth - 4, disc.x - tip.offsetWidth / 2));
    const above = disc.y - disc.r - 6 - tip.offsetHeight;
    tip.style.translate = `${left}px ${above > 0 ? above : disc.y + disc.r + 6}px`;
    return `${label.textContent}, ${details}`;
  }

  #showCanvas() {
    const { canvas, view } = this;
    const { vertexCount, edgeCount } = this.scene.drawing;
    const size = `${counted(vertexCount, "vertex", "vertices")} and ${counted(edgeCount, "edge", "edges")}`;
    canvas.setAttribute("aria-label", `Drawing of a graph with ${size}. Plus and minus zoom, the arrow keys pan, 0 shows all.`);
    canvas.style.setProperty("--aspect", view.spanY / Math.max(1, view.spanX));
    steer(view, canvas);
    if (!this.figure.dataset.attempt) {
      canvas.addEventListener("dblclick", (event) => view.zoomBy(2, event.offsetX, event.offsetY));
    }
    const measure = () => view.resize(canvas.clientWidth, canvas.clientHeight);
    measure();
    new ResizeObserver(measure).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", measure);
    new MutationObserver(measure).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  }

  #offerTools() {
    const { scene, view } = this;
    const onClick = (name, action) => this.part(name).addEventListener("click", action);
    onClick("zoom-in", () => view.zoomBy(ZOOM_STEP));
    onClick("zoom-out", () => view.zoomBy(1 / ZOOM_STEP));
    onClick("fit", () => view.fit());
    onClick("svg", () => downloadSvg(scene, view.frame(), this.figure.dataset.downloadName));
    onClick("png", () => downloadPng(scene, view.frame(), this.figure.dataset.downloadName));
    for (const [name, option] of [["labels", "showLabels"], ["certificate", "showCertificate"], ["unburned", "showUnburned"]]) {
      this.part(name).checked = scene[option];
      this.part(name).addEventListener("change", (event) => {
        scene[option] = event.target.checked;
        this.painter.repaint();
      });
    }
    this.part("svg").hidden = Boolean(scene.drawing.image);
    this.part("tools").hidden = false;
  }

  #offerPlayback() {
    this.part("play").addEventListener("click", () => (this.#timer ? this.#pause() : this.#play()));
    this.part("step").addEventListener("input", (event) => {
      this.#pause();
      this.#show(event.target.valueAsNumber);
    });
  }

  #show(step) {
    const { lastStep, drawing } = this.scene;
    this.scene.step = step;
    const burned = drawing.burnedByStep?.[step - 1] ?? 0;
    const status = `Step ${count(step)} of ${count(lastStep)} · ${count(burned)} of ${count(drawing.vertexCount)} burned`;
    this.part("status").textContent = status;
    this.part("step").value = step;
    this.part("step").setAttribute("aria-valuetext", status);
    this.painter.repaint();
  }

  #play() {
    const { scene } = this;
    const { lastStep } = scene;
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const brisk = Math.max(FASTEST_STEP_MILLIS, Math.min(SLOWEST_STEP_MILLIS, PLAY_MILLIS / lastStep));
    const millis = calm ? CALM_STEP_MILLIS : brisk;
    const stride = Math.max(1, Math.round((lastStep * millis) / PLAY_MILLIS));
    if (scene.step === lastStep) this.#show(0);
    this.part("play").textContent = "Pause";
    this.#timer = setInterval(() => {
      this.#show(Math.min(lastStep, scene.step + stride));
      if (scene.step === lastStep) this.#pause();
    }, millis);
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.part("play").textContent = "Play";
  }

  #showLegend() {
    const { drawing, lastStep } = this.scene;
    const key = (name, words) => {
      this.part(`key-${name}`).hidden = !words;
      this.part(`${name}-name`).textContent = words || "";
    };
    // Of too many marks, the server sends a sample.
    const some = (name) => (drawing[name].length < drawing[`${name}Count`] ? `${count(drawing[name].length)} of ` : "");
    const ramp = this.part("ramp");
    ramp.width = Math.min(lastStep, 120);
    const context = ramp.getContext("2d");
    for (let i = 0; i < ramp.width; i++) {
      context.fillStyle = stepColour(i + 1, ramp.width);
      context.fillRect(i, 0, 1, 1);
    }
    const { certificateCount, unburnedCount, edges, edgeCount } = drawing;
    key("steps", lastStep && count(lastStep));
    key("sources", lastStep && "Source");
    key("certificate", certificateCount && `Show ${some("certificate")}the certificate’s ${counted(certificateCount, "vertex", "vertices")}`);
    key("unburned", lastStep && unburnedCount && `Mark the ${count(unburnedCount)} unburned`);
    key("set", drawing.highlighted && drawing.legend + (some("highlighted") && ` (${some("highlighted")}${count(drawing.highlightedCount)} shown)`));
    const sampled = !drawing.image && edges.length < 2 * edgeCount;
    key("note", sampled ? `${count(edges.length / 2)} of the ${count(edgeCount)} edges are drawn.` : drawing.note);
    // An image can label only its marked vertices.
    this.part("labels").disabled = Boolean(drawing.image) && Object.keys(drawing.labels).length === 0;
  }

  #labelOnHover() {
    const { canvas } = this;
    const tip = this.part("tip");
    const point = (event) => {
      const dragging = event.type === "pointermove" && event.buttons > 0;
      this.showTip(dragging ? null : this.painter.discAt(event.offsetX, event.offsetY));
    };
    canvas.addEventListener("pointermove", point);
    canvas.addEventListener("pointerdown", point);
    // A lifted finger leaves too, but its label should stay to be read.
    canvas.addEventListener("pointerleave", (event) => (tip.hidden ||= event.pointerType !== "touch"));
    canvas.addEventListener("pointercancel", () => (tip.hidden = true));
  }
}

function facts({ drawing, sources, highlighted }, vertex) {
  const step = drawing.burnStep?.[vertex];
  return [
    sources.includes(vertex) && `lit at step ${sources.indexOf(vertex) + 1}`,
    drawing.burnStep && (step ? `burns at step ${step}` : "unburned"),
    drawing.certificate?.includes(vertex) && "in the certificate",
    highlighted.has(vertex) && drawing.legend,
  ].filter(Boolean);
}
