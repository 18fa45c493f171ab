// Decides what a drawing looks like at one step. The canvas and the SVG download both paint this.

/** Rises steadily in lightness, so the order survives colour blindness and grey print. */
const RAMP = [[106, 74, 204], [170, 64, 182], [220, 82, 126], [243, 122, 62], [250, 190, 44]];
const CERTIFICATE = "#0aa5c0";
const SHADES = 64;

export function stepColour(step, lastStep) {
  const share = lastStep > 1 ? Math.min(1, (step - 1) / (lastStep - 1)) : 0.75;
  const along = (Math.round(share * SHADES) / SHADES) * (RAMP.length - 1);
  const low = Math.min(RAMP.length - 2, Math.floor(along));
  const mixed = RAMP[low].map((from, i) => Math.round(from + (RAMP[low + 1][i] - from) * (along - low)));
  return `rgb(${mixed.join(",")})`;
}

export class Scene {
  showCertificate = false;

  constructor(drawing) {
    this.drawing = drawing;
    this.sources = drawing.sources ?? [];
    this.lastStep = this.sources.length;
    this.step = this.lastStep;
    this.colours = drawing.burnStep?.map((step) => stepColour(step, this.lastStep));
    this.highlighted = new Set(drawing.highlighted);
    this.spacing = typicalSpacing(drawing);
  }

  burned(vertex) {
    const step = this.drawing.burnStep?.[vertex];
    return step >= 1 && step <= this.step;
  }

  radius(frame) {
    const crowded = this.drawing.x.length > 1500 ? 1.3 : 2;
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

  /** The visible discs from back to front: { vertex, x, y, r, fill, stroke, width, text, ink }. */
  discs(frame, theme) {
    const { x, y } = this.drawing;
    const r = this.radius(frame);
    const discs = [];
    const add = (vertex, look) => {
      const disc = { vertex, x: frame.left + x[vertex] * frame.scale, y: frame.top + y[vertex] * frame.scale, ...look };
      if (disc.x > -20 && disc.y > -20 && disc.x < frame.width + 20 && disc.y < frame.height + 20) discs.push(disc);
    };
    const halo = r > 3 ? { stroke: theme.surface, width: 1 } : {};
    const plain = this.drawing.sources || this.drawing.highlighted
      ? { r: 0.7 * r, fill: theme.unburned, ...halo }
      : { r, fill: theme.accent, ...halo };
    x.forEach((_, v) => this.burned(v) || this.highlighted.has(v) || add(v, plain));
    x.forEach((_, v) => this.burned(v) && add(v, { r, fill: this.colours[v], ...halo }));
    this.highlighted.forEach((v) => add(v, { r: r + 1.5, fill: theme.accent, stroke: theme.text, width: 1.2 }));
    const firstSource = discs.length;
    this.sources.slice(0, this.step).forEach((v, i) => {
      add(v, { r: r + 0.5, fill: this.colours[v], stroke: theme.text, width: Math.min(1.2, r / 3), order: i + 1 });
    });
    const badges = numbered(discs.slice(firstSource), r, frame, theme);
    discs.push(...badges);
    if (this.showCertificate) {
      const wider = new Map(badges.map((badge) => [badge.vertex, badge.r]));
      this.drawing.certificate.forEach((v) => {
        add(v, { r: (wider.get(v) ?? r) + 3, stroke: CERTIFICATE, width: 2 });
      });
    }
    return discs;
  }
}

/** Numbers the sources, earliest first, leaving out a number that an earlier one would hide. */
function numbered(sources, vertexRadius, frame, theme) {
  const small = frame.width < 500 || sources.length > 60;
  const badges = [];
  for (const source of sources) {
    const text = String(source.order);
    const r = Math.max(vertexRadius + 1.5, (small ? 7 : 8.5) + 2 * Math.max(0, text.length - 2));
    const clear = (badge) => Math.hypot(badge.x - source.x, badge.y - source.y) > 0.8 * (badge.r + r);
    if (badges.length < 150 && badges.every(clear)) {
      const look = { r, fill: theme.text, stroke: source.fill, width: 2, text, ink: theme.surface, fontSize: small ? 9 : 11 };
      badges.push({ ...source, ...look });
    }
  }
  return badges.reverse();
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
