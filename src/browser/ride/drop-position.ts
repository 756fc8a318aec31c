// Works out where a dragged section will land, from the position of the pointer. This file does not touch the DOM.

/** A rectangle on the screen, in pixels from the top left corner of the window. */
export type Box = Pick<DOMRect, "left" | "right" | "top" | "bottom">;

/** The rectangle of a section's tile or of its column in the chart, and the section's index in the riding order. */
export interface Cell {
  box: Box;
  index: number;
}

/** Where a dragged section will land when the user drops it. */
export interface Drop {
  /** The index that the dragged section will have in the riding order. */
  place: number;
  /** The current index, in the riding order, of the tile beside which the section will be inserted. */
  neighbour: number;
  side: "before" | "after";
}

/** How many pixels outside the figure's tiles and chart a drop still counts. A drop further away cancels the drag. */
const REACH = { horizontal: 48, vertical: 32 };

/** The outer pixels at each side of a tile count as the gap next to the tile, because the real gap is too thin to hit. */
const EDGE_PIXELS = 16;

/**
 * Returns where the section at index `from` of the riding order will land if it is dropped at the point (x, y). Dropped
 * on another section, it takes that section's place. Dropped between two sections, or at either end, it is inserted
 * there. Returns undefined if the drop would not change the order, or is too far from the figure.
 */
export function findDrop(figure: Box, cells: Cell[], from: number, x: number, y: number): Drop | undefined {
  const across = ({ left, right }: Box): number => Math.max(left - x, x - right, 0);
  const down = ({ top, bottom }: Box): number => Math.max(top - y, y - bottom, 0);
  // Choose the nearest row first, so that the empty space at the end of a row belongs to that row's last tile.
  const [{ box, index }] = cells.toSorted((a, b) => down(a.box) - down(b.box) || across(a.box) - across(b.box));
  if (across(figure) > REACH.horizontal || down(box) > REACH.vertical) return undefined;
  const edge = Math.min(EDGE_PIXELS, (box.right - box.left) / 4);
  const isAfter = x > (index > from ? box.left + edge : box.right - edge);
  const gap = isAfter ? index + 1 : index;
  const place = gap > from ? gap - 1 : gap;
  return place === from ? undefined : { place, neighbour: index, side: isAfter ? "after" : "before" };
}
