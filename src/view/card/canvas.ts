// A small anti-aliasing rasteriser for the site's PNG images. It draws a few colours on one background, and stores one
// byte per pixel: the index of the colour, and how much of the pixel that colour covers. Using the resvg library
// instead would be slower and much larger; docs/architecture.md has the measurements.

const LEVELS = 16;

/**
 * The corners of a closed polygon, as `[x, y, x, y, ...]`. To cut a hole, list its corners in the opposite direction.
 */
export type Outline = number[];

export class Canvas {
  readonly width: number;
  readonly height: number;
  /**
   * The pixels, row by row, in the layout that a PNG file uses: each row starts with a filter byte, which is always 0.
   */
  readonly rows: Uint8Array<ArrayBuffer>;
  readonly #background: string;
  readonly #colours: string[];
  #areas = new Float32Array(0);

  /** Creates a blank canvas. Colours are written `#rrggbb`. A canvas can hold 15 colours besides its background. */
  constructor(width: number, height: number, background: string) {
    this.width = width;
    this.height = height;
    this.rows = new Uint8Array((width + 1) * height);
    this.#background = background;
    this.#colours = [background];
  }

  /** Returns the PNG palette: the red, green and blue bytes for each value that a pixel can have. */
  palette(): Uint8Array {
    const channel = (colour: string, index: number): number =>
      Number.parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16);
    return Uint8Array.from({ length: 3 * LEVELS * this.#colours.length }, (_, at) => {
      const [value, index] = [Math.floor(at / 3), at % 3];
      const [under, over] = [
        channel(this.#background, index),
        channel(this.#colours[Math.floor(value / LEVELS)], index),
      ];
      return Math.round(under + ((over - under) * (value % LEVELS)) / (LEVELS - 1));
    });
  }

  /**
   * Fills polygons with a colour, with anti-aliased edges. Nothing is drawn if any polygon extends outside the canvas.
   */
  fill(colour: string, outlines: Outline[]): void {
    const [left, top, right, bottom] = boundsOf(outlines);
    if (!(left >= 0 && top >= 0 && right <= this.width && bottom <= this.height && left < right)) return;
    const stride = right - left + 2;
    if (this.#areas.length < stride * (bottom - top)) this.#areas = new Float32Array(2 * stride * (bottom - top));
    for (const points of outlines) {
      for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
        addEdge(
          this.#areas,
          stride,
          points[before] - left,
          points[before + 1] - top,
          points[at] - left,
          points[at + 1] - top,
        );
      }
    }
    const first = this.#firstLevelOf(colour);
    for (let y = top; y < bottom; y++) {
      paintRow(this.#areas, (y - top) * stride, stride, this.rows, y * (this.width + 1) + 1 + left, first);
    }
  }

  #firstLevelOf(colour: string): number {
    if (!this.#colours.includes(colour)) this.#colours.push(colour);
    return LEVELS * this.#colours.indexOf(colour);
  }
}

/** Returns the polygon of a thick line with round ends. If the two end points are the same, the polygon is a dot. */
export function capsule(x1: number, y1: number, x2: number, y2: number, width: number): Outline {
  const heading = Math.atan2(y2 - y1, x2 - x1);
  const corners = width > 10 ? 12 : 4;
  const points: Outline = [];
  for (let corner = 0; corner < 2 * (corners + 1); corner++) {
    const isFar = corner > corners;
    const angle = heading + Math.PI * (0.5 + (corner - Number(isFar)) / corners);
    points.push((isFar ? x2 : x1) + (width / 2) * Math.cos(angle), (isFar ? y2 : y1) + (width / 2) * Math.sin(angle));
  }
  return points;
}

function boundsOf(outlines: Outline[]): number[] {
  let [left, top, right, bottom] = [1e9, 1e9, -1e9, -1e9];
  for (const points of outlines) {
    for (let at = 0; at < points.length; at += 2) {
      left = Math.min(left, points[at]);
      right = Math.max(right, points[at]);
      top = Math.min(top, points[at + 1]);
      bottom = Math.max(bottom, points[at + 1]);
    }
  }
  return [Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)];
}

/**
 * Records in `areas` how one polygon edge changes the polygon's coverage of the pixels that the edge crosses. A
 * downward edge adds and an upward edge subtracts, so a running sum along a row gives how much of each pixel is inside.
 */
function addEdge(areas: Float32Array, stride: number, x1: number, y1: number, x2: number, y2: number): void {
  const slope = (x2 - x1) / (y2 - y1);
  const [sign, end] = [y2 > y1 ? 1 : -1, Math.max(y1, y2)];
  const longestStep = Math.min(1, 0.5 / Math.abs(slope));
  for (let y = Math.min(y1, y2); y < end; ) {
    const next = Math.min(end, Math.floor(y) + 1, y + Math.max(longestStep, 1e-3));
    const x = Math.max(0, x1 + ((y + next) / 2 - y1) * slope);
    const cell = Math.floor(y) * stride + Math.floor(x);
    areas[cell] += sign * (next - y) * (1 - (x % 1));
    areas[cell + 1] += sign * (next - y) * (x % 1);
    y = next;
  }
}

/**
 * Paints one row of a filled polygon. A running sum of `areas` gives how much of each pixel the polygon covers, and
 * `areas` is then reset to 0. A pixel can hold only one colour, so it takes the polygon's colour only if the polygon
 * covers at least a quarter of it, or more of it than its previous colour did.
 */
function paintRow(
  areas: Float32Array,
  from: number,
  count: number,
  pixels: Uint8Array,
  to: number,
  first: number,
): void {
  let cover = 0;
  for (let x = 0; x < count; x++) {
    cover += areas[from + x];
    areas[from + x] = 0;
    const level = Math.min(LEVELS - 1, Math.round(Math.abs(cover) * (LEVELS - 1)));
    if (level === 0) continue;
    const under = pixels[to + x];
    const isSameColour = under - (under % LEVELS) === first;
    if (level > under % LEVELS || (!isSameColour && level > 3)) pixels[to + x] = first + level;
  }
}
