// The figure that can be played: as the answer, and as the puzzle.

import { expect, test } from "vitest";
import { ORIGIN, shown, visit } from "../support/browser.ts";

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
const handle = (page, section) => page.locator(`.order [data-section="${section}"]`);
const column = (page, section) => page.locator(`.play svg [data-section="${section}"] rect`);
const order = (page) =>
  expect.poll(() =>
    page.locator(".order button").evaluateAll((all) => all.map(({ dataset }) => dataset.section).join("")),
  );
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
  expect(await page.locator(".play text.section").allTextContents()).toEqual(["1", "2", "3", "0"]);
  await press(page, "Show a best order");
  await order(page).toBe("0312");
});

test("a finger that swipes up over the sections scrolls the page, and one that goes sideways drags", async () => {
  const { page } = await visit("/?view=try", PHONE);
  const session = await page.context().newCDPSession(page);
  const swipe = async (dx, dy) => {
    const { x, y } = await handle(page, 0).boundingBox();
    const touch = (type, share) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: type === "touchEnd" ? [] : [{ x: x + 20 + share * dx, y: y + 20 + share * dy }],
      });
    await touch("touchStart", 0);
    for (let step = 1; step <= 10; step++) await touch("touchMove", step / 10);
    await touch("touchEnd", 1);
  };
  await swipe(125, 0);
  await order(page).toBe("1203");
  await swipe(0, -200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await order(page).toBe("1203");
});

test("the car stands still until Ride is pressed, and then slows on the track", async () => {
  const { page } = await visit("/?s=1,40&t=90,40");
  const car = page.locator(".play [data-car]");
  await page.waitForTimeout(300);
  expect([await car.getAttribute("x"), await car.textContent()]).toEqual(["3%", ""]);
  await handle(page, 0).press("ArrowLeft");
  await car.evaluate((own) => {
    globalThis.speeds = [];
    const note = () => globalThis.speeds.push(Number.parseInt(own.textContent, 10));
    new MutationObserver(note).observe(own, { childList: true, subtree: true });
  });
  await press(page, "Ride");
  await shown(page, ".car-status").toBe("After section 1: 40 km/h.");
  const speeds = await page.evaluate(() => globalThis.speeds);
  const slowing = speeds.slice(speeds.indexOf(90));
  expect([speeds[0], slowing.at(-1), new Set(slowing).size > 2]).toEqual([1, 40, true]);
  expect(slowing).toEqual(slowing.toSorted((one, other) => other - one));
});

test("with reduced motion the car goes a stop a press", async () => {
  const { page } = await visit("/", { reducedMotion: "reduce" });
  await press(page, "Ride");
  await page.waitForTimeout(300);
  await shown(page, ".play [data-car]").toBe("7 km/h");
  await press(page, "Step");
  await shown(page, ".car-status").toBe("After 1 m of track: 6 km/h.");
});

test("near speeds are told apart", async () => {
  const { page } = await visit("/?s=10001,10040&t=10040,10001");
  expect(await page.locator(".play").innerText()).toMatch(/10040[\s\S]*10001[\s\S]*10,001→10,040/);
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
    await shown(page, ".play-status").toContain("Your best so far: 0 m.");
    expect(page.url()).toBe(`${ORIGIN}/?s=2,400,700&t=900,400,1&view=try`);
  },
);

test.each(["/", "/embed"])("on a phone the puzzle at %s opens on its rules and its figure", async (path) => {
  const { page } = await visit(`${path}?view=try`, PHONE);
  const { y, height } = await page.locator(".order").boundingBox();
  expect([y + height < 667, await page.locator(".rules").isVisible()]).toEqual([true, true]);
  expect(await page.locator("#input").isVisible()).toBe(false);
});

test("the bare front page is short on a phone, and a link opens what is folded", async () => {
  const { page } = await visit("/", PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(2200);
  for (const id of ["check", "judge", "generate", "plan-title", "share"]) {
    expect(await page.locator(`#${id}`).isVisible()).toBe(false);
    await page.goto(`${ORIGIN}/#${id}`);
    await expect.poll(() => page.locator(`#${id}`).isVisible()).toBe(true);
  }
  expect(await page.locator(".snippet").filter({ visible: true }).count()).toBe(1);
});

test("forced colours leave the walk's step bar", async () => {
  const { page } = await visit("/", { forcedColors: "active" });
  const colours = await page
    .locator("body, .marks button")
    .evaluateAll((all) => all.slice(0, 3).map((one) => getComputedStyle(one).backgroundColor));
  expect(new Set(colours).size).toBe(3);
});
