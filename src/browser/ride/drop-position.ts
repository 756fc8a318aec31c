// Works out where a dragged section will land, from the position of the pointer. This file does not touch the DOM.

/** A rectangle on the screen, in pixels from the top left corner of the window. */
export type Box = Pick<DOMRect, "left" | "right" | "top" | "bottom">;

/**
 * A place on the screen where a dragged section can be dropped: the rectangle in which a section is drawn, and that
 * section's index in the riding order.
 */
export interface Cell {
  box: Box;
  index: number;
}

/** Where a dragged section will land when the user drops it. */
export interface Drop {
  /** The index that the dragged section will have in the riding order. */
  place: number;
  /** The index, in the current order, of the section next to which the dragged section will be inserted. */
  neighbour: number;
  side: "before" | "after";
}

/**
 * A dragged section may be dropped up to this many pixels outside the ride's chart and its list of sections. Dropping
 * it further away cancels the drag.
 */
const REACH = { horizontal: 48, vertical: 32 };

/**
 * Each section is shown as a draggable tile. A drop within this many pixels of a tile's left or right edge counts as a
 * drop between two tiles, because the real space between them is too thin to hit.
 */
const EDGE_PIXELS = 16;

/**
 * Returns where a dragged section, now at index `from` of the riding order, will land if it is dropped at (x, y).
 * Dropped on another section, it takes that section's place. Dropped between two sections, or at either end, it is
 * inserted there. Returns undefined if the order would not change, or if the point is too far from all the sections.
 */
export function findDrop(figure: Box, cells: Cell[], from: number, x: number, y: number): Drop | undefined {
  const across = ({ left, right }: Box): number => Math.max(left - x, x - right, 0);
  const down = ({ top, bottom }: Box): number => Math.max(top - y, y - bottom, 0);
  // Find the section that is drawn nearest to where the user is dropping another. The sections' buttons may wrap onto
  // several rows, so vertical distance is compared first: a drop beyond the end of a short row stays in that row.
  const [{ box, index }] = cells.toSorted((a, b) => down(a.box) - down(b.box) || across(a.box) - across(b.box));
  if (across(figure) > REACH.horizontal || down(box) > REACH.vertical) return undefined;
  const edge = Math.min(EDGE_PIXELS, (box.right - box.left) / 4);
  const isAfter = x > (index > from ? box.left + edge : box.right - edge);
  const gap = isAfter ? index + 1 : index;
  const place = gap > from ? gap - 1 : gap;
  return place === from ? undefined : { place, neighbour: index, side: isAfter ? "after" : "before" };
}
