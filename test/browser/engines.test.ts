// The page's main journeys, in each of the three engines.

import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { generate, solve } from "../../src/index.ts";
import { ENGINES } from "../support/engines.ts";

const ORIGIN = inject("origin");
const PAIR = "2\n2 9\n4 4";

describe.each(Object.keys(ENGINES))("%s", (name) => {
  const page = {};
  beforeAll(async () => void Object.assign(page, await ENGINES[name]()));
  afterAll(() => page.close());

  const open = async (path) => {
    await page.renew();
    await page.open(`${ORIGIN}/robots.txt`);
    await page.run(() => [localStorage, sessionStorage].forEach((storage) => void storage.clear()));
    await page.open(ORIGIN + path);
  };
  const read = (selector, property = "textContent") =>
    expect.poll(() => page.run((one, key) => document.querySelector(one)?.[key], selector, property));
  const retype = async (text) => {
    await page.click("#input");
    await page.run(() => document.querySelector("#input").select());
    await page.type(text);
  };
  const choose = (selector, value) =>
    page.run(
      (one, chosen) =>
        Object.assign(document.querySelector(one), { value: chosen }).dispatchEvent(
          new Event("change", { bubbles: true }),
        ),
      selector,
      value,
    );

  test("typing, Back and reload", async () => {
    await open("/");
    await retype(PAIR);
    await read("#answer").toBe("2");
    await choose("#example", "No track needed");
    await read("#answer").toBe("0");
    await page.back();
    await read("#answer").toBe("2");
    await page.reload();
    await read("#input", "value").toBe(PAIR);
  });

  test("an error stands below the editor", async () => {
    await open("/");
    await retype("1\n0 1");
    await read("#error-text").toMatch(/^Line 2: s/);
    const [editor, error] = await page.run(() =>
      [".editor", "#error"].map((one) => document.querySelector(one).getBoundingClientRect().toJSON()),
    );
    expect([error.top >= editor.bottom, error.height > 30]).toEqual([true, true]);
  });

  test("a held arrow key costs nothing but history", async () => {
    await open("/");
    await page.click("#step-next");
    await page.run(() => {
      for (let turn = 0; turn < 300; turn++) {
        document
          .querySelector("#step-next")
          .dispatchEvent(new KeyboardEvent("keydown", { key: turn % 2 ? "ArrowLeft" : "ArrowRight", bubbles: true }));
      }
    });
    await retype(PAIR);
    await read("#answer").toBe("2");
    await page.reload();
    await read("#input", "value").toBe(PAIR);
    await expect.poll(() => page.run(() => location.search)).toContain("s=2,4&t=9,4");
  });

  test("a large example outlives a reload", async () => {
    const answer = String(solve(generate({ family: "islands", n: 200_000 })).answer);
    await open("/");
    await choose("#example", "200,000 in many loops");
    await read("#answer").toBe(answer);
    await page.reload();
    await read("#answer").toBe(answer);
  });

  test("undo gives back the text as it was", async () => {
    await open("/");
    await retype(PAIR);
    await choose("#example", "No track needed");
    await read("#answer").toBe("0");
    await page.press("Control", "z");
    await read("#input", "value").toBe(PAIR);
  });

  test("an order of one's own, by keys and by two taps, is there after Back", async () => {
    await open("/");
    await page.run(() => document.querySelector(".order button").focus());
    await page.press("ArrowRight");
    await read(".order b").toBe("Section 3");
    await page.click('.order [data-section="2"]');
    await page.click('.order [data-section="3"]');
    await page.open(`${ORIGIN}/hints`);
    await page.back();
    await read(".order b").toBe("Section 2");
    await read(".play-status").toContain("needs 10 m");
  });

  test("a drag is one move, and the Undo button takes it back", async () => {
    await open("/?view=try");
    const centre = (section) =>
      page.run((one) => {
        const { x, y, width, height } = document
          .querySelector(`.order [data-section="${one}"]`)
          .getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      }, section);
    await page.drag(await centre(0), await centre(1), await centre(2));
    await read(".order li:nth-child(3) b").toBe("Section 0");
    await page.click("[data-undo]");
    await read(".order b").toBe("Section 0");
  });

  test("the train rides to the end", async () => {
    await open("/?s=90&t=7");
    await page.click("[data-ride]");
    await read(".train-status").toBe("After section 0: 7 km/h.");
  });

  test("a link opens its hint", async () => {
    await open("/hints#hint-3-1");
    await read("details:has(> #hint-3-1)", "open").toBe(true);
  });

  test("after a reload, the family has its own description", async () => {
    await open("/");
    await choose("#family", "islands");
    await page.reload();
    const agree = () =>
      document.querySelector("#family").selectedOptions[0].dataset.about ===
      document.querySelector("#family-about").textContent;
    await expect.poll(() => page.run(agree)).toBe(true);
  });

  test("a check, and a stored link", async () => {
    await open("/?s=2,4&t=9,4#check");
    await page.click("#output");
    await page.type("0");
    await page.click("#check button");
    await read("#verdict").toContain("loops never joined");
    await page.click("summary:has(+ #share)");
    await page.click("#store");
    await read("#snippet-link", "value").toContain(`${ORIGIN}/s/`);
  });

  test("an embedded puzzle", async () => {
    await open("/embed?view=try");
    await page.click("[data-tell]");
    await page.click("[data-reveal]");
    await read("#answer").toBe("3");
  });
});
