// Dragging a section. Its tile follows the pointer, and only a drop on another section is a move.

import { type FigureSection, sectionAt } from "./figure.ts";

/** A pointer that moves fewer pixels than this has tapped. */
const DRAG_PIXELS = 6;

/** A finger that rests this long on a tile lifts it. That is the only way where the tiles scroll sideways. */
const HOLD_MS = 400;

/** Returns a function that tells whether the last press became a drag. */
export function setUpDragging(): () => boolean {
  let press: (FigureSection & { tile: HTMLElement; x: number; y: number; timer?: number }) | undefined;
  let isLifted = false;

  const lift = (): void => {
    if (!press || isLifted) return;
    isLifted = true;
    // The tile leaves the flow, since a strip that scrolls would clip it. Its cell keeps its size.
    const { left, top, width, height } = press.tile.getBoundingClientRect();
    const size = `width:${width}px;height:${height}px`;
    Object.assign(press.tile.parentElement?.style ?? {}, { cssText: size });
    press.tile.style.cssText = `${size};left:${left}px;top:${top}px`;
    press.tile.classList.add("dragged");
  };
  const endDrag = (): void => {
    clearTimeout(press?.timer);
    if (isLifted) press?.figure.pick(undefined);
    press?.tile.classList.remove("dragged");
    for (const part of [press?.tile, press?.tile.parentElement]) part?.removeAttribute("style");
    press = undefined;
  };
  const sectionUnder = ({ clientX, clientY }: PointerEvent): number | undefined => {
    const over = sectionAt(document.elementFromPoint(clientX, clientY));
    return over?.figure === press?.figure ? over?.section : undefined;
  };

  document.addEventListener("pointerdown", ({ target, button, isPrimary, pointerType, clientX: x, clientY: y }) => {
    endDrag();
    isLifted = false;
    const pressed = button === 0 && isPrimary ? sectionAt(target) : undefined;
    const tile = pressed?.figure.tileOf(pressed.section);
    if (!pressed || !tile) return;
    if (pointerType === "mouse") press = { ...pressed, tile, x, y };
    else if (tile.contains(target as Node)) press = { ...pressed, tile, x, y, timer: window.setTimeout(lift, HOLD_MS) };
  });
  document.addEventListener("pointermove", (event) => {
    if (!press) return;
    const [across, down] = [event.clientX - press.x, event.clientY - press.y];
    if (!isLifted && Math.hypot(across, down) < DRAG_PIXELS) return;
    const { scrollWidth, clientWidth } = press.tile.closest("ol") ?? press.tile;
    const mayScroll =
      event.pointerType !== "mouse" && (Math.abs(down) >= Math.abs(across) || scrollWidth > clientWidth);
    if (event.buttons === 0 || (mayScroll && !isLifted)) return endDrag();
    lift();
    press.tile.style.translate = `${across}px ${down}px`;
    press.figure.pick(sectionUnder(event));
  });
  document.addEventListener("pointerup", (event) => {
    const [dropped, over] = [press, isLifted ? sectionUnder(event) : undefined];
    endDrag();
    if (over !== undefined) dropped?.figure.move(dropped.section, dropped.figure.progress.order.indexOf(over));
  });
  for (const type of ["pointercancel", "keydown"]) addEventListener(type, endDrag, true);
  addEventListener("blur", ({ target }) => (isLifted || target === window) && endDrag(), true);
  // A lifted tile keeps the finger from scrolling the page, and from opening a menu.
  for (const type of ["touchmove", "contextmenu"])
    document.addEventListener(type, (event) => press && isLifted && event.preventDefault(), { passive: false });
  return () => isLifted;
}
