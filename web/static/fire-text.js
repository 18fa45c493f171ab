// The text in a drawing: a table's captions, the sources' badges and the vertices' labels.

/** Of the frame's pixels, the part that badges may cover. Zooming in makes room for later ones. */
const BADGE_SHARE = 0.045;
/** On an image they would hide thousands of vertices each. */
const IMAGE_BADGE_SHARE = 0.015;
const MAX_LABELS = 400;
const MAX_LABEL_CHARS = 24;
/** The side of the squares, in pixels, by which texts keep clear of each other. */
const CELL = 6;

/** Each is { text, x, y, size, ink }, centred on (x, y), with a box { width, height, fill } or a halo. */
export function texts(scene, frame, theme, discs) {
  const small = frame.width < 500;
  const room = new Room(frame);
  const captions = scene.drawing.captions.map(({ text, x, y, size }) => ({
    text,
    x: frame.left + x * frame.scale,
    y: frame.top + y * frame.scale,
    size: Math.max(8, Math.min(14, size * frame.scale)),
    ink: theme.text,
  }));
  // A table names its sources in its rows.
  const sources = captions.length > 0 ? [] : discs.filter((disc) => disc.litAt);
  const area = (scene.drawing.image ? IMAGE_BADGE_SHARE : BADGE_SHARE) * frame.width * frame.height;
  return [...captions, ...badges(sources, area, theme, room, small), ...labels(scene, discs, theme, room, small)];
}

/** A tag above each source, earliest first. It says "step", as a bare number could be a label. */
function badges(sources, area, theme, room, small) {
  const size = small ? 9 : 11;
  const height = size + 4;
  const placed = [];
  for (const source of sources) {
    const text = `step ${source.litAt}`;
    const width = widthOf(text, size) + 4;
    const at = area > 0 && room.take(source.x, source.y - source.r - 3 - height / 2, width, height);
    if (at) {
      area -= width * height;
      placed.push({ text, ...at, size, ink: theme.surface, box: { width, height, fill: theme.text } });
    }
  }
  return placed;
}

/** Under or beside each vertex that has room for one, the marked vertices first. */
function labels(scene, discs, theme, room, small) {
  const size = small ? 10 : 12;
  const placed = new Map();
  for (let i = discs.length - 1; scene.showLabels && i >= 0 && placed.size < MAX_LABELS; i--) {
    const { vertex, x, y, r } = discs[i];
    const whole = [...scene.drawing.labels[vertex]];
    const text = whole.length > MAX_LABEL_CHARS ? `${whole.slice(0, MAX_LABEL_CHARS - 1).join("")}…` : whole.join("");
    const width = widthOf(text, size);
    const take = (dx, dy) => room.take(x + dx, y + dy, width, size - 2);
    const aside = r + 2 + width / 2;
    const at = !placed.has(vertex) && (take(0, r + 2 + size / 2) ?? take(aside, 0) ?? take(-aside, 0));
    if (at) placed.set(vertex, { text, ...at, size, ink: theme.text, halo: theme.surface });
  }
  return placed.values();
}

const widthOf = (text, size) => 0.6 * size * text.length;

/** The parts of the frame that text already covers. */
class Room {
  #taken = new Set();

  constructor(frame) {
    this.frame = frame;
  }

  /** The centre of the rectangle, nudged into the frame; null if its place is taken. */
  take(centreX, y, width, height) {
    const x = Math.max(width / 2, Math.min(this.frame.width - width / 2, centreX));
    const cells = [];
    for (let row = Math.round((y - height / 2) / CELL); row < (y + height / 2) / CELL; row++) {
      for (let column = Math.round((x - width / 2) / CELL); column < (x + width / 2) / CELL; column++) {
        const cell = (row << 16) + column;
        if (this.#taken.has(cell)) return null;
        cells.push(cell);
      }
    }
    cells.forEach((cell) => this.#taken.add(cell));
    return { x, y };
  }
}
