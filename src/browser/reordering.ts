// "Try it yourself": the sections in an order of the reader's, by pointer, touch or keyboard.

import { byId, IS_EMBED, onClick } from "./dom.ts";
import type { Workbench } from "./workbench.ts";

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const itemAt = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest("#order > li") : null;
const allItems = (): Element[] => [...byId("order").children];
const complain = (error: Error): void => byId("try-total").replaceChildren(error.message);

export function offerReordering(workbench: Workbench): void {
  const ride = async (): Promise<void> => {
    const [list, state] = [byId("order"), workbench.state];
    const order = [...list.querySelectorAll("button")].map(({ dataset }) => Number(dataset.section));
    workbench.keepOrder(order);
    await workbench.ready();
    if (state !== workbench.state) return;
    const { total, figure } = await workbench.engine.call("tryOrder", order, workbench.look.view === "try");
    if (!list.isConnected) return;
    byId("try-total").innerHTML = total;
    byId("try-ride").innerHTML = figure;
  };
  // The others move, so that this one keeps the focus and the pointer.
  const move = (item: Element, to: number): void => {
    const items = allItems();
    const from = items.indexOf(item);
    if (to === from || !items[to]) return;
    if (to > from) item.before(...items.slice(from + 1, to + 1));
    else item.after(...items.slice(to, from));
    ride().catch(complain);
  };

  workbench.addEventListener("result", () => {
    const { order } = workbench.state;
    if (!order || !workbench.preview || !document.getElementById("order")) return;
    const items = allItems();
    byId("order").append(...order.map((section) => items[section]));
    ride().catch(complain);
  });
  onClick("reveal", async () => {
    const before = workbench.state;
    workbench.look.view = IS_EMBED ? "walk" : undefined;
    await workbench.enter({ ...before, isTyped: false }, true);
    document.querySelector<HTMLElement>("#result :is(a, button)")?.focus({ preventScroll: true });
  });

  document.addEventListener("keydown", (event) => {
    const item = itemAt(event.target);
    if (!item || !(event.key in KEYS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(item, allItems().indexOf(item) + KEYS[event.key]);
  });

  let dragged: Element | null = null;
  document.addEventListener("pointerdown", (event) => {
    dragged = event.button === 0 ? itemAt(event.target) : null;
    dragged?.classList.add("dragged");
  });
  document.addEventListener("pointermove", ({ clientX, clientY }) => {
    const over = dragged && itemAt(document.elementFromPoint(clientX, clientY));
    if (dragged && over) move(dragged, allItems().indexOf(over));
  });
  for (const type of ["pointerup", "pointercancel"]) {
    document.addEventListener(type, () => {
      dragged?.classList.remove("dragged");
      dragged = null;
    });
  }
}
