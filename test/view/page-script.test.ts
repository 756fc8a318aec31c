// The parts of the page's script that need no browser.

import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { fixCount } from "../../src/browser/engine/fix-count.ts";
import { findDrop } from "../../src/browser/ride/drop-position.ts";
import { addUndoStep, canUndo, undoOrRedo } from "../../src/browser/undo/undo-stack.ts";

describe("fixing a wrong count", () => {
  // In each text, "?" stands for the count, and the three sections are the same.
  test.each([
    "?\n1 7\n4 3\n5 8\n",
    "? 1 7\n4 3\n5 8\n",
    "? 0\n1 7\n4 3\n5 8\n",
    "Draft 3\n?\n1 7\n4 3\n5 8\n",
    "n = ?\n1 7\n4 3\n5 8\n",
    "Number of sections: ?\n1 7\n4 3\n5 8\n",
    "# IOI 2016, day 1\n// 9 tests\n?\n1 7\n4 3\n5 8\n",
    "# was n = 9\n? # sections\n1 7\n4 3\n5 8\n",
    '{"s": [1, 4, 5], "t": [7, 3, 8], "n": ?}',
  ])("changes only the count of %j", async (text) => {
    for (const wrong of ["4", "2"])
      expect(await fixCount(text.replace("?", wrong))).toEqual({ text: text.replace("?", "3"), n: 3 });
  });

  test.each(["3\n2 9\n4 4\n5", '{"n": 2, "s": [1, 4, 5], "t": [7, 3]}'])("offers nothing for %j", async (text) => {
    expect(await fixCount(text)).toBeUndefined();
  });
});

describe("dropping a tile", () => {
  // Five tiles of 100 by 50 pixels, 4 pixels apart: three in the first row and two in the second.
  const cells = [0, 1, 2, 3, 4].map((index) => {
    const [left, top] = [104 * (index % 3), 54 * Math.floor(index / 3)];
    return { index, box: { left, right: left + 100, top, bottom: top + 50 } };
  });
  const drop = (from, x, y) => findDrop({ left: 0, right: 308, top: 0, bottom: 104 }, cells, from, x, y);

  test.each([
    ["before the first", 2, [-30, 25], 0, "before 0"],
    ["after the last, in the empty part of its row", 0, [290, 60], 4, "after 4"],
    ["below the last", 0, [150, 125], 4, "after 4"],
    ["between two, moving right", 0, [205, 25], 1, "after 1"],
    ["between two but a little too far, moving right", 0, [215, 25], 1, "before 2"],
    ["between two but a little too far, moving left", 4, [92, 25], 1, "after 0"],
    ["at the end of a wrapped row", 0, [320, 25], 2, "after 2"],
    ["at the start of a wrapped row", 0, [-5, 80], 2, "before 3"],
    ["on the near half of the next tile", 0, [130, 25], 1, "after 1"],
    ["on the near half of the previous tile", 2, [180, 25], 1, "before 1"],
  ])("%s", (_, from, point, place, mark) => {
    const found = drop(from, ...point);
    expect([found.place, `${found.side} ${found.neighbour}`]).toEqual([place, mark]);
  });

  test.each([
    ["on its own place", 150, 25],
    ["in the gap beside its own place", 206, 25],
    ["far to the side", 400, 25],
    ["far below", 150, 160],
  ])("%s is no move", (_, x, y) => expect(drop(1, x, y)).toBeUndefined());
});

describe("the undo stack", () => {
  /** Returns a value that records each change as an undo step, as the text box and the ride figures do. */
  function undoable(value, figure) {
    const held = { value };
    held.set = (next) => {
      let other = held.value;
      held.value = next;
      addUndoStep(() => {
        [held.value, other] = [other, held.value];
      }, figure);
    };
    return held;
  }
  const undo = (figure) => setImmediate(undoOrRedo(true, figure));
  const redo = () => setImmediate(undoOrRedo(false));

  test("a new edit clears Redo", async () => {
    const text = undoable("a");
    text.set("b");
    await undo();
    await redo();
    expect(text.value).toBe("b");
    await undo();
    text.set("c");
    await redo();
    expect(text.value).toBe("c");
    await undo();
    expect(text.value).toBe("a");
  });

  test("a figure's Undo button skips later changes elsewhere", async () => {
    const [first, second, text] = [undoable("01", "first"), undoable("012", "second"), undoable("a")];
    first.set("10");
    second.set("210");
    text.set("b");
    expect(canUndo("first")).toBe(true);
    for (const _ of [1, 2]) await undo("first");
    expect([first.value, second.value, text.value, canUndo("first")]).toEqual(["01", "210", "b", false]);
  });
});
