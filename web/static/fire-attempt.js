// Light it yourself. The browser only chooses vertices: the server's verifier burns each schedule,
// so the picture follows exactly the rules by which the attempt is stored.

import { count, counted } from "./fire-player.js";

/** A pointer that moves further between press and release is dragging. */
const CLICK_PIXELS = 6;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The form is graph/attempt.jte. */
export async function offerAttempt(player, form) {
  const attempt = new Attempt(player, form);
  chooseByPointer(attempt, player);
  player.canvas.addEventListener("keydown", (event) => event.key === "Backspace" && attempt.undo());
  if (!player.scene.drawing.image) chooseByKeyboard(attempt, player);
  const { label, vertices } = form.elements;
  const lightByLabel = async () => {
    const typed = label.value;
    label.value = "";
    if (typed && !(await attempt.change((lit) => ({ vertices: lit, label: typed })))) label.value ||= typed;
  };
  attempt.part("light").addEventListener("click", lightByLabel);
  label.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    lightByLabel();
  });
  attempt.part("undo").addEventListener("click", () => attempt.undo());
  attempt.part("restart").addEventListener("click", () => attempt.change(() => ({ vertices: [] })));
  // A typed schedule that failed comes as the attempt so far.
  if (vertices.value) player.scene.showUnburned = player.part("unburned").checked = true;
  await attempt.change(() => ({ vertices: vertices.value }));
}

class Attempt {
  #queue = Promise.resolve();

  constructor(player, form) {
    Object.assign(this, { player, form });
  }

  part(name) {
    return this.form.querySelector(`[data-part="${name}"]`);
  }

  get finished() {
    return this.player.scene.drawing.unburnedCount === 0;
  }

  light(vertex) {
    return this.change((lit) => ({ vertices: [...lit, vertex] }));
  }

  undo() {
    return this.change((lit) => ({ vertices: lit.slice(0, -1) }));
  }

  /** Changes take turns, each seeing what the last one lit. Resolves to whether it was made. */
  change(fieldsFrom) {
    this.#queue = this.#queue.then(async () => {
      const lit = this.player.scene.sources;
      const fields = fieldsFrom(lit);
      if (this.finished && fields.vertices.length >= lit.length) return false;
      this.player.figure.ariaBusy = "true";
      const problem = await this.#burn(fields);
      this.player.figure.ariaBusy = "false";
      this.part("problem").textContent = problem ?? "";
      this.part("problem").hidden = !problem;
      return !problem;
    });
    return this.#queue;
  }

  async #burn(fields) {
    const body = new URLSearchParams({ ...fields, csrf: this.form.elements.csrf?.value ?? "" });
    try {
      const response = await fetch(this.form.dataset.burn, { method: "POST", body, headers: { Accept: "application/json" } });
      const answer = await response.json();
      if (response.status !== 200) return answer.detail;
      this.player.update(answer);
    } catch {
      return "The server did not answer. Try that step again.";
    }
    this.#report();
    return null;
  }

  #report() {
    const { sources, drawing } = this.player.scene;
    this.form.elements.vertices.value = sources;
    this.player.showTip(null);
    this.part("lit").replaceChildren(...sources.filter((vertex) => vertex in drawing.labels).map((vertex, i) => {
      const item = document.createElement("li");
      item.append(`${i + 1}. `, Object.assign(document.createElement("code"), { textContent: drawing.labels[vertex] }));
      return item;
    }));
    this.part("lit").hidden = sources.length === 0;
    this.part("store").hidden = !this.finished;
    this.part("light").disabled = this.finished;
    this.part("undo").disabled = this.part("restart").disabled = sources.length === 0;
    this.part("standing").textContent = standing(sources.length, drawing.unburnedCount, Number(this.form.dataset.best));
    this.part("standing").classList.toggle("warn", !this.finished);
  }
}

/** best is 0 while no schedule is known. */
function standing(steps, unburned, best) {
  const inSteps = (number) => counted(number, "step", "steps");
  if (unburned === 0) {
    const against = steps < best ? `${count(best - steps)} fewer than the best known` : steps > best ? `${count(steps - best)} more than the best known` : "as few as the best known";
    return `All burned in ${inSteps(steps)}: ${best ? against : "the first schedule for this graph"}.`;
  }
  const left = `${counted(unburned, "vertex", "vertices")} unburned after ${inSteps(steps)}.`;
  if (!best) return `${left} No schedule is known yet.`;
  return steps < best ? `${left} ${inSteps(best - steps)} left to match the best known, ${count(best)}.` : `${left} The best known takes only ${count(best)}.`;
}

function chooseByPointer(attempt, { canvas, scene, view, painter }) {
  let pressed = null;
  canvas.addEventListener("pointerdown", (event) => (pressed = event.isPrimary ? event : null));
  canvas.addEventListener("click", (event) => {
    if (!pressed || Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > CLICK_PIXELS) return;
    if (scene.drawing.image) {
      const { left, top, scale } = view.frame();
      const point = { x: Math.round((event.offsetX - left) / scale), y: Math.round((event.offsetY - top) / scale) };
      attempt.change((lit) => ({ vertices: lit, ...point }));
    } else {
      const disc = painter.discAt(event.offsetX, event.offsetY);
      if (disc) attempt.light(disc.vertex);
    }
  });
}

function chooseByKeyboard(attempt, player) {
  const { canvas, scene, view } = player;
  canvas.role = "application";
  canvas.ariaLabel = "The graph. Arrow keys choose a vertex, Enter lights it, Backspace undoes. Plus and minus zoom.";
  const choose = (vertex) => {
    const { x, y } = scene.drawing;
    scene.cursor = vertex;
    view.reveal(x[vertex], y[vertex]);
    const frame = view.frame();
    const disc = { vertex, x: frame.left + x[vertex] * frame.scale, y: frame.top + y[vertex] * frame.scale, r: scene.radius(frame) + 6 };
    attempt.part("chosen").textContent = player.showTip(disc);
  };
  // Capturing, so that the arrow keys do not pan as well.
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in DIRECTIONS) choose(scene.cursor === null ? 0 : nextTowards(scene, DIRECTIONS[event.key]));
    else if (event.key === "Enter" || event.key === " ") scene.cursor === null ? choose(0) : attempt.light(scene.cursor);
    else return;
    event.preventDefault();
  }, { capture: true });
}

/** The nearest vertex in a direction, where straying sideways counts double. */
function nextTowards({ drawing: { x, y }, vertices, cursor }, [dx, dy]) {
  let next = cursor;
  let least = Infinity;
  for (const v of vertices) {
    const ahead = (x[v] - x[cursor]) * dx + (y[v] - y[cursor]) * dy;
    const cost = ahead + 2 * Math.abs((x[v] - x[cursor]) * dy - (y[v] - y[cursor]) * dx);
    if (ahead > 0 && cost < least) [next, least] = [v, cost];
  }
  return next;
}
