import { expect, test } from "vitest";
import { HINTS, hintsHtml } from "../../src/view/lessons/hints.ts";
import { bruteForce } from "../support/oracles.ts";

const hintAt = (number) => HINTS[number[0]][number[2] - 1];

test.each(["1.2", "3.1", "3.2", "3.5", "3.6", "4.1", "4.2", "4.3"])("the answer to %s has the minimum", (number) => {
  const { s, t, answer } = hintAt(number);
  expect(answer).toContain(` ${bruteForce(s.map((limit, section) => [limit, t[section]]))} m`);
});

test("no hint opens on a figure that is already solved", () => {
  expect(hintsHtml()).toContain("A shorter one exists");
  expect(hintsHtml()).not.toContain("best order:");
});

test("a number in a hint's text cannot be separated from its unit by a line break", () => {
  const paragraphs = hintsHtml()
    .match(/<p>.*?<\/p>/g)
    .join("");
  expect(paragraphs).toContain("7\u00a0km/h");
  expect(paragraphs).not.toMatch(/\d (?:m|km\/h)\b/);
});
