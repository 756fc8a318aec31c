// A damaged input is either refused cleanly, or read as a plain reader reads it.

import fc from "fast-check";
import { expect, test } from "vitest";
import { STATUSES } from "../../src/core/error.ts";
import { RailroadError, readInput } from "../../src/index.ts";
import { cutUp, fileOf, gzip, multipart, utf8 } from "../support/bytes.ts";
import { anySpeed, listsOf, pairsOf, sectionsOf, seeded, textOf } from "../support/coasters.ts";

const toNumber = (word) => Number(String(word).replace(",", "."));
const inPairs = (numbers) =>
  Array.from({ length: numbers.length / 2 }, (_, index) => numbers.slice(2 * index, 2 * index + 2));

function referenceText(text) {
  const rows = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().split(/\s+/))
    .filter(([word]) => word !== "");
  const top = rows.findIndex((row) => !row.some((word) => Number.isNaN(toNumber(word))));
  const [first, ...rest] = rows.slice(top).map((row) => row.map(toNumber));
  const [n, ...numbers] = [...first, ...rest.flat()];
  if (first.length === 2 && first[1] <= 1) numbers.shift();
  else if (first.length === 2 && numbers.length !== 2 * n) return [first, ...rest];
  return numbers.length === 2 * n ? inPairs(numbers) : undefined;
}

/** As code may write it: a comma may be left out or trail, and what `x` holds does not matter. */
function looseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    // It is no strict JSON.
  }
  const numbers = (list) => list.match(/[^\s,[\]"]+/g).map(Number);
  const [s, t] = ["s", "t"].map((key) => new RegExp(`${key}"? *: *\\[(.*?)]`, "s").exec(text)?.[1]);
  return s ? { s: numbers(s), t: numbers(t) } : inPairs(numbers(text));
}

function referenceJson(text) {
  const value = looseJson(text);
  const sections = Array.isArray(value) ? value : (value.sections ?? value.s.map((s, index) => [s, value.t[index]]));
  return sections.map((section) => (Array.isArray(section) ? section : [section.s, section.t]).map(toNumber));
}

const edits = (bytes) =>
  fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 2 }), fc.array(bytes, { maxLength: 1 })), {
    minLength: 1,
    maxLength: 3,
  });
const byteOf = (characters) =>
  fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...utf8(characters)) }, fc.integer({ min: 128, max: 255 }));

function mutate(bytes, changes) {
  const mutated = [...bytes];
  for (const [at, removed, added] of changes) mutated.splice(at % (mutated.length + 1), removed, ...added);
  return Uint8Array.from(mutated);
}

function outcomeOf(source) {
  return readInput(source).then(
    ({ instance }) => ({ sections: pairsOf(instance) }),
    (error) => {
      expect(error).toBeInstanceOf(RailroadError);
      expect([400, 413, 415]).toContain(STATUSES[error.code]);
      expect(error.message).toMatch(/^.+$/);
      return { message: error.message };
    },
  );
}

test.each([
  ["grader text", textOf, "0123456789 \n\r\t.-+ex\0", referenceText],
  [
    "JSON lists",
    (sections) => JSON.stringify({ ...listsOf(sections), x: ["a\\b", true] }),
    '0123456789 ,.-e[]{}":\\\n',
    referenceJson,
  ],
  ["JSON pairs", JSON.stringify, '0123456789 ,.-e[]{}":', referenceJson],
])("%s", async (_, spell, characters, reference) => {
  const counts = { read: 0, refused: 0 };
  const property = fc.asyncProperty(
    sectionsOf(anySpeed, 130),
    edits(byteOf(characters)),
    fc.integer({ min: 1, max: 200 }),
    async (sections, changes, size) => {
      const bytes = mutate(utf8(spell(sections)), changes);
      const outcome = await outcomeOf(bytes);
      counts[outcome.sections ? "read" : "refused"]++;
      if (outcome.sections) expect(outcome.sections).toEqual(reference(new TextDecoder().decode(bytes)));
      expect(await outcomeOf(cutUp(bytes, [size]))).toEqual(outcome);
    },
  );
  await fc.assert(property, seeded(1000));
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(50);
});

test("damaged gzip is read whole or refused", async () => {
  const property = fc.asyncProperty(sectionsOf(anySpeed, 40), edits(fc.nat(255)), async (sections, changes) => {
    const outcome = await outcomeOf(mutate(await gzip(textOf(sections)), changes));
    expect(outcome.sections ?? sections).toEqual(sections);
  });
  await fc.assert(property, seeded(200));
});

test("a damaged table or form never crashes the reader, and reads the same in any chunks", async () => {
  const table = utf8(`Title\nname;S;t\n${'"a;b";12;345\r\n'.repeat(90)}`);
  const form = await multipart({ upload: fileOf(table) });
  const property = fc.asyncProperty(
    fc.constantFrom(table, form),
    edits(byteOf('01 ;,"\t\r\n-st=&')),
    async (original, changes) => {
      const bytes = mutate(original, changes);
      expect(await outcomeOf(cutUp(bytes, [7]))).toEqual(await outcomeOf(bytes));
    },
  );
  await fc.assert(property, seeded(400));
});
