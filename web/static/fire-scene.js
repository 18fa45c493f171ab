// Decides what a drawing looks like at one step. The canvas and the downloads all paint this.

/** Rises steadily in lightness, so the order survives colour blindness and grey print. */
const RAMP = [[106, 74, 204], [170, 64, 182], [220, 82, 126], [243, 122, 62], [250, 190, 44]];
const CERTIFICATE = "#0aa5c0";
const SHADES = 64;
/** Up to this many vertices, labels are shown unasked. */
const FEW_VERTICES = 50;

export function stepRgb(step, lastStep) {
  const share = lastStep > 1 ? Math.min(1, (step - 1) / (lastStep - 1)) : 0.75;
  const along = (Math.round(share * SHADES) / SHADES) * (RAMP.length - 1);
  const low = Math.min(RAMP.length - 2, Math.floor(along));
  return RAMP[low].map((from, i) => Math.round(from + (RAMP[low + 1][i] - from) * (along - low)));
}

export const stepColour = (step, lastStep) => `rgb(${stepRgb(step, lastStep).join(",")})`;

export class Scene {
  showCertificate = false;
  showUnburned = false;
  /** The vertex that the keyboard has chosen. */
  cursor = null;

  constructor(drawing) {
    this.update(drawing);
    this.showLabels = drawing.vertexCount <= FEW_VERTICES;
    this.spacing = drawing.image ? 0 : typicalSpacing(drawing);
  }

  /** Takes new values for some of the drawing's fields, and goes to the last step. */
  update(fields) {
    const drawing = (this.drawing = { edges: [], ...this.drawing, ...fields });
    // An image shows the vertices itself, and only the marked ones have positions.
    this.vertices = drawing.image ? [] : [...drawing.x.keys()];
    this.sources = drawing.sources ?? [];
    this.lastStep = this.sources.length;
    this.step = this.lastStep;
    this.colours = drawing.burnStep && this.vertices.map((v) => this.#colour(v));
    this.highlighted = new Set(drawing.highlighted);
  }

  /** Whether vertices are grey until they burn, or unless they are picked out. */
  get greyed() {
    return Boolean(this.drawing.sources || this.drawing.highlighted);
  }

  burned(vertex) {
    const step = this.drawing.burnStep?.[vertex];
    return step >= 1 && step <= this.step;
  }

  radius(frame) {
    const crowded = this.drawing.vertexCount > 1500 ? 1.3 : 2;
    const least = Math.min(6, crowded * Math.sqrt((frame.zoom * Math.min(frame.width, frame.height)) / 500));
    return Math.min(9, Math.max(least, 0.33 * this.spacing * frame.scale));
  }

  edgeStyle(frame, theme) {
    const density = this.drawing.edges.length / 2 / frame.zoom;
    const opacity = Math.max(0.15, Math.min(1, 40 / Math.sqrt(density + 1)));
    // Edges darken where they pile up, but the layer as a whole stays fainter than the vertices.
    const layerOpacity = density < 1500 ? 0.55 : 0.36;
    return { stroke: theme.muted, opacity, layerOpacity, width: density < 300 ? 1.2 : 0.8 };
  }

  /** Calls line(x1, y1, x2, y2) for those of the edges from..to-1 that may cross the frame. */
  eachEdge(frame, line, from = 0, to = Infinity) {
    const { x, y, edges } = this.drawing;
    const { left, top, scale, width, height } = frame;
    for (let i = 2 * from; i < Math.min(2 * to, edges.length); i += 2) {
      const x1 = left + x[edges[i]] * scale;
      const y1 = top + y[edges[i]] * scale;
      const x2 = left + x[edges[i + 1]] * scale;
      const y2 = top + y[edges[i + 1]] * scale;
      const outside = Math.max(x1, x2) < 0 || Math.min(x1, x2) > width || Math.max(y1, y2) < 0 || Math.min(y1, y2) > height;
      if (!outside) line(x1, y1, x2, y2);
    }
  }

  /** The visible discs from back to front: { vertex, x, y, r, fill, stroke, width, litAt }. */
  discs(frame, theme) {
    const { x, y, image, certificate, unburned } = this.drawing;
    const r = this.radius(frame);
    const discs = [];
    const add = (vertex, look) => {
      const disc = { vertex, x: frame.left + x[vertex] * frame.scale, y: frame.top + y[vertex] * frame.scale, ...look };
      if (disc.x > -20 && disc.y > -20 && disc.x < frame.width + 20 && disc.y < frame.height + 20) discs.push(disc);
    };
    const halo = r > 3 ? { stroke: theme.surface, width: 1 } : {};
    const plain = this.greyed ? { r: 0.7 * r, fill: theme.unburned, ...halo } : { r, fill: theme.accent, ...halo };
    this.vertices.forEach((v) => this.burned(v) || this.highlighted.has(v) || add(v, plain));
    this.vertices.forEach((v) => this.burned(v) && add(v, { r, fill: this.colours[v], ...halo }));
    const few = (vertices) => vertices.length <= 200;
    const picked = few([...this.highlighted]) ? { r: r + 1.5, stroke: theme.text, width: 1.2 } : { r: r + 0.5 };
    this.highlighted.forEach((v) => add(v, { fill: theme.accent, ...picked }));
    const crowded = this.sources.length > 1000;
    const outline = crowded ? Math.min(1.2, r / 3) : Math.min(2, 1 + r / 8);
    const sourceRadius = crowded ? r + 0.5 : Math.max(r + 0.5, 3);
    this.sources.slice(0, this.step).forEach((v, i) => {
      if (v in x) add(v, { r: sourceRadius, fill: this.#colour(v), stroke: theme.text, width: outline, litAt: i + 1 });
    });
    const ring = (vertices, stroke) => {
      const look = few(vertices) ? { r: r + 3, width: 2 } : { r: r + 1, width: 1 };
      vertices.forEach((v) => add(v, { stroke, ...look }));
    };
    if (this.showCertificate) ring(certificate, CERTIFICATE);
    // An image tints them, and needs rings only where a few pixels would be missed.
    if (this.showUnburned && unburned && (!image || few(unburned))) ring(unburned, theme.cold);
    if (this.cursor !== null) add(this.cursor, { r: r + 6, stroke: theme.text, width: 2 });
    return discs;
  }

  #colour(vertex) {
    return stepColour(Math.max(1, this.drawing.burnStep[vertex]), this.lastStep);
  }
}

/** The median distance from a vertex to its nearest other, over a sample. */
function typicalSpacing({ x, y }) {
  const nearest = [];
  for (let v = 0; v < x.length; v += Math.ceil(x.length / 200)) {
    let best = Infinity;
    for (let u = 0; u < x.length; u++) {
      const square = (x[u] - x[v]) ** 2 + (y[u] - y[v]) ** 2;
      if (square > 0 && square < best) best = square;
    }
    nearest.push(Math.sqrt(best));
  }
  return nearest.sort((a, b) => a - b)[nearest.length >> 1];
}
