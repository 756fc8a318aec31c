// The interactive ride figure, both as the answer and as the puzzle.

import { expect, test } from "vitest";
import { ORIGIN, onScreen, PHONE, shown, visit } from "../support/browser.ts";

const handle = (page, section) => page.locator(`.order [data-section="${section}"]`);
const column = (page, section) => page.locator(`.play svg [data-section="${section}"] rect`);
const order = (page) =>
  expect.poll(() =>
    page.locator(".order button").evaluateAll((all) => all.map(({ dataset }) => dataset.section).join("")),
  );
const marks = (page) =>
  page
    .locator(".drop-before, .drop-after")
    .evaluateAll((all) => all.map(({ className, firstChild }) => `${className} ${firstChild.dataset.section}`));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("sections are moved by keys, by dragging and by two taps, and one button gives a best order back", async () => {
  const { page } = await visit("/");
  await order(page).toBe("0312");
  await handle(page, 3).press("ArrowRight");
  await shown(page, ".play-status").toBe("This order needs 4 m. The minimum is 3 m.");
  await handle(page, 2).dragTo(handle(page, 0));
  await order(page).toBe("2013");
  await column(page, 3).dragTo(column(page, 0), { force: true });
  await order(page).toBe("2301");
  for (const section of [1, 2]) await column(page, section).click();
  await order(page).toBe("1230");
  expect(await page.locator(".order small").allTextContents()).toEqual(["+0\u00a0m", "+2\u00a0m", "+5\u00a0m", "end"]);
  expect(await page.locator(".order :is(.picked, .pointed):not([data-section='1'])").count()).toBe(0);
  await press(page, "Show a best order");
  await order(page).toBe("0312");
});

/** Puts a finger on a tile, and gives the ways to move it and to lift it. */
async function finger(page, section) {
  const session = await page.context().newCDPSession(page);
  const { x, y } = await handle(page, section).boundingBox();
  let at = [x + 20, y + 20];
  const touch = (type) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: type === "touchEnd" ? [] : [{ x: at[0], y: at[1] }],
    });
  const moveBy = async (across, down) => {
    for (let step = 0; step < 10; step++) {
      at = [at[0] + across / 10, at[1] + down / 10];
      await touch("touchMove");
    }
  };
  // The first move follows with no wait, so that a busy machine cannot make a swipe into a long press.
  return {
    start: (...move) => Promise.all([touch("touchStart"), move.length > 0 && moveBy(...move)]),
    moveBy,
    lift: () => touch("touchEnd"),
  };
}

async function swipe(page, section, across, down) {
  const own = await finger(page, section);
  await own.start(across, down);
  await own.lift();
}

test("a finger that swipes up over the sections scrolls the page, and one that goes sideways drags", async () => {
  const { page } = await visit("/?view=try", PHONE);
  const own = await finger(page, 0);
  await own.start(125, 0);
  await own.moveBy(0, -150);
  await own.moveBy(0, 150);
  await own.lift();
  await order(page).toBe("1203");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipe(page, 0, 0, -200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await order(page).toBe("1203");
});

const EIGHT = "s=2,1,17,14,8,10,16,9&t=4,20,20,7,16,17,2,9&view=try";

/** Ways to lift a section's tile and carry it to a point. Each returns the function that drops the tile. */
const CARRY = {
  async mouse(page, section, x, y) {
    await handle(page, section).hover();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 2 });
    return () => page.mouse.up();
  },
  async finger(page, section, x, y) {
    const [own, from] = [await finger(page, section), await handle(page, section).boundingBox()];
    await own.start();
    await page.locator(".dragged").waitFor();
    await own.moveBy(x - from.x - 20, y - from.y - 20);
    return own.lift;
  },
};

test.each([
  ["mouse", "/", { viewport: { width: 1280, height: 900 } }],
  ["finger", "/", PHONE],
  ["finger", "/embed", PHONE],
])("a %s at %s drops a tile before the first, after the last and between two", async (pointer, path, options) => {
  const { page } = await visit(`${path}?${EIGHT}`, options);
  for (const [section, neighbour, side, expected] of [
    [7, 0, "before", "70123456"],
    [1, 6, "after", "70234561"],
    [6, 0, "after", "70623451"],
  ]) {
    const { x, y, width } = await handle(page, neighbour).boundingBox();
    const drop = await CARRY[pointer](page, section, side === "before" ? x - 8 : x + width + 1, y + 20);
    await expect.poll(() => marks(page)).toEqual([`drop-${side} ${neighbour}`]);
    await drop();
    await order(page).toBe(expected);
  }
  expect(await marks(page)).toEqual([]);
});

test("an embed's row of tiles scrolls to its end while a tile is held at its edge", async () => {
  const speeds = Array.from({ length: 10 }, (_, index) => 10 + index);
  const { page } = await visit(`/embed?s=${speeds}&t=${speeds}`, PHONE);
  const drop = await CARRY.finger(page, 0, 368, (await handle(page, 0).boundingBox()).y + 20);
  await expect.poll(() => marks(page)).toEqual(["drop-after 9"]);
  await drop();
  await order(page).toBe("1234567890");
});

test("on a phone the help mentions the long press, and Undo takes back one move at a time", async () => {
  const { page } = await visit("/?view=try", PHONE);
  expect(await page.locator(".help").innerText()).toMatch(/^To move a section, press and hold[^.]*\.[^.]*\.$/);
  const undo = page.getByRole("button", { name: "Undo" });
  for (const section of [0, 1, 3, 2]) await handle(page, section).tap();
  await order(page).toBe("1032");
  for (const expected of ["1023", "0123"]) {
    await undo.tap();
    await order(page).toBe(expected);
  }
  expect(await undo.isDisabled()).toBe(true);
});

test.each(["/", "/embed"])("on a phone, Show the method at %s brings the method on screen", async (path) => {
  const { page } = await visit(`${path}?${EIGHT}`, PHONE);
  await press(page, "Show the minimum");
  await page.getByRole("link", { name: "Show the method" }).tap();
  await onScreen(page, "#why-title").toBe(true);
  await onScreen(page, ".step.current .words").toBe(true);
});

test("a swipe along an embed's strip scrolls it, and only a finger that rests first drags", async () => {
  const speeds = Array.from({ length: 12 }, (_, index) => 10 + index);
  const { page } = await visit(`/embed?s=${speeds}&t=${speeds}`, PHONE);
  const own = await finger(page, 0);
  await own.start();
  await page.locator(".dragged").waitFor();
  await own.moveBy((await handle(page, 1).boundingBox()).width + 4, 0);
  await own.lift();
  await order(page).toBe("10234567891011");
  await swipe(page, 3, -150, 0);
  await expect.poll(() => page.locator(".order").evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(50);
  await order(page).toBe("10234567891011");
});

test.each([
  ["Escape", (page) => page.keyboard.press("Escape")],
  ["losing focus", (page) => page.evaluate(() => dispatchEvent(new Event("blur")))],
  ["a drop far from the figure", (page) => page.mouse.move(5, 5)],
])("a tile follows the pointer, finds nothing in passing, and the drag is cancelled by %s", async (_, cancel) => {
  const { page } = await visit("/?s=5,1&t=9,2&view=try");
  const [from, to] = [await handle(page, 0).boundingBox(), await handle(page, 1).boundingBox()];
  await page.mouse.move(from.x + 39, from.y + 9);
  await page.mouse.down();
  await page.mouse.move(to.x + 39, to.y + 19, { steps: 3 });
  const held = await handle(page, 0).boundingBox();
  expect([held.x - to.x, held.y - to.y].map((offset) => Math.round(offset) + 0)).toEqual([0, 10]);
  expect(await marks(page)).toEqual(["drop-after 1"]);
  await cancel(page);
  await page.mouse.up();
  expect([await handle(page, 0).boundingBox(), await marks(page)]).toEqual([from, []]);
  await shown(page, ".play-status").toBe("This order needs 8 m. A shorter one exists.");
});

test("a win outlasts moves, undo, a typed space and a reload, but not other sections", async () => {
  const { page } = await visit("/?s=5,1&t=9,2&view=try");
  const won = "This order needs 8 m. You have found a best order: 0 m.";
  await handle(page, 0).press("ArrowRight");
  await page.keyboard.press("ControlOrMeta+Z");
  await shown(page, ".play-status").toBe(won);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await order(page).toBe("10");
  await page.getByText("Change the sections").click();
  await page.locator(".play").evaluate((figure) => figure.classList.add("old"));
  await page.locator("#input").press("ControlOrMeta+End");
  await page.keyboard.type(" ");
  await page.locator(".old").waitFor({ state: "detached" });
  await order(page).toBe("10");
  for (const _ of ["the space", "the move"]) await page.keyboard.press("ControlOrMeta+Z");
  await shown(page, ".play-status").toBe(won);
  await page.reload();
  await shown(page, ".play-status").toBe(won);
  await page.getByText("Change the sections").click();
  await page.locator("#input").fill("2\n5 9\n2 2");
  await shown(page, ".play-status").toBe("This order needs 7 m. A shorter one exists.");
});

test("a double click on Show the minimum stays in the puzzle", async () => {
  const { page } = await visit("/?view=try");
  await page.getByRole("button", { name: "Show the minimum" }).dblclick();
  await shown(page, ".play-status").toContain("The minimum is 3 m");
  expect(await page.evaluate(() => history.length)).toBe(2);
});

test("on a phone a link opens on its answer and its whole ride, and Ride brings the train into view", async () => {
  const { page } = await visit("/?s=1,4,5,6&t=7,3,8,6", { ...PHONE, reducedMotion: "reduce" });
  const bottomOf = (selector) => page.locator(selector).evaluate((own) => own.getBoundingClientRect().bottom);
  expect(await bottomOf(".order")).toBeLessThanOrEqual(667);
  await page.setViewportSize({ width: 375, height: 400 });
  await press(page, "Ride");
  expect(await bottomOf(".play figure")).toBeLessThanOrEqual(401);
});

test("the train's label agrees with its height", async () => {
  const { page } = await visit("/?s=90&t=50");
  const train = page.locator(".play [data-train]");
  const heightOf = async (speed) =>
    (await page.locator(".play text.end").getByText(speed, { exact: true }).getAttribute("y")) - 4;
  expect(Number(await train.getAttribute("y"))).toBe(await heightOf("1"));
  await press(page, "Ride");
  await shown(page, ".train-status").toBe("After section 0: 50 km/h.");
  expect([Number(await train.getAttribute("y")), await train.textContent()]).toEqual([await heightOf("50"), "50 km/h"]);
});

test("the train stands still until Ride is pressed, and then slows on the track", async () => {
  const { page } = await visit("/?s=1,40&t=90,40");
  const train = page.locator(".play [data-train]");
  expect([await train.getAttribute("x"), await train.textContent()]).toEqual(["2.5%", ""]);
  await handle(page, 0).press("ArrowLeft");
  await train.evaluate((own) => {
    globalThis.speeds = [];
    const note = () => globalThis.speeds.push(Number.parseInt(own.textContent, 10));
    new MutationObserver(note).observe(own, { childList: true, subtree: true });
  });
  await press(page, "Ride");
  await shown(page, ".train-status").toBe("After section 1: 40 km/h.");
  const speeds = await page.evaluate(() => globalThis.speeds);
  const slowing = speeds.slice(speeds.indexOf(90));
  expect([speeds[0], slowing.at(-1), new Set(slowing).size > 2]).toEqual([1, 40, true]);
  expect(slowing).toEqual(slowing.toSorted((one, other) => other - one));
});

test("with reduced motion the train goes a stop a press", async () => {
  const { page } = await visit("/", { reducedMotion: "reduce" });
  await press(page, "Ride");
  await shown(page, ".play [data-train]").toBe("7 km/h");
  await press(page, "Step");
  await shown(page, ".train-status").toBe("After 1 m of track: 6 km/h.");
});

test("near speeds are told apart", async () => {
  const { page } = await visit("/?s=10001,10040&t=10040,10001");
  expect(await page.locator(".play").innerText()).toMatch(/10,040[\s\S]*10,001[\s\S]*10,001→10,040/);
});

test.each(["/", "/embed"])(
  "the puzzle at %s can be won, and tells the minimum and the method in turn",
  async (path) => {
    const { page } = await visit(`${path}?view=try`);
    await page.getByText("Change the sections").click();
    await page.locator("#input").fill("3\n2 900\n400 400\n700 1\n");
    await shown(page, ".play-status").toBe("This order needs 500 m. A shorter one exists.");
    await handle(page, 0).press("ArrowRight");
    await shown(page, ".play-status").toContain("needs 598 m. A shorter one exists. Your best so far: 500 m.");
    expect(`${await page.title()} ${await page.locator("body").innerText()}`).not.toMatch(/\b0 m|minimum is|loop/);
    await press(page, "Show the minimum");
    await shown(page, ".play-status").toContain("The minimum is 0 m.");
    await order(page).toBe("102");
    await press(page, "Back to my best");
    await order(page).toBe("012");
    await shown(page, ".play-status").toBe("This order needs 500 m. The minimum is 0 m.");
    await handle(page, 2).press("ArrowLeft");
    await handle(page, 0).press("ArrowRight");
    await handle(page, 1).press("ArrowLeft");
    await handle(page, 1).press("ArrowLeft");
    await shown(page, ".play-status").toBe("This is a best order: 0 m of track.");
    await handle(page, 0).press("ArrowLeft");
    await page.getByRole("link", { name: "Show the method" }).click();
    await shown(page, "#answer").toBe("0");
    await order(page).toBe("102");
    if (path === "/embed") return;
    await page.goBack();
    await shown(page, ".play-status").toContain("You have found a best order: 0 m.");
    expect(page.url()).toBe(`${ORIGIN}/?s=2,400,700&t=900,400,1&view=try`);
  },
);

test.each(["/", "/embed"])("on a phone the puzzle at %s opens on its rules and its figure", async (path) => {
  const { page } = await visit(`${path}?view=try`, PHONE);
  const { y, height } = await page.locator(".order").boundingBox();
  expect([y + height < 667, await page.locator(".rules").isVisible()]).toEqual([true, true]);
  expect(await page.locator("#input").isVisible()).toBe(false);
});

test("the bare front page is short on a phone, and a link opens a collapsed section", async () => {
  const { page } = await visit("/", PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(2200);
  for (const id of ["check", "judge", "generate", "plan-title", "share"]) {
    expect(await page.locator(`#${id}`).isVisible()).toBe(false);
    await page.goto(`${ORIGIN}/#${id}`);
    await expect.poll(() => page.locator(`#${id}`).isVisible()).toBe(true);
  }
  expect(await page.locator(".snippet").filter({ visible: true }).count()).toBe(1);
});

test("forced colours leave the walkthrough's step bar", async () => {
  const { page } = await visit("/", { forcedColors: "active" });
  const colours = await page
    .locator("body, .marks button")
    .evaluateAll((all) => all.slice(0, 3).map((one) => getComputedStyle(one).backgroundColor));
  expect(new Set(colours).size).toBe(3);
});
