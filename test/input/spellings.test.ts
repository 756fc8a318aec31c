import fc from "fast-check";
import { expect, test } from "vitest";
import { ReadQuota } from "../../src/core/read-quota.ts";
import { inputParser } from "../../src/input/formats.ts";
import { readInput } from "../../src/input/read-input.ts";
import { parseAll } from "../../src/input/reading.ts";
import { cutUp, fileOf, gzip, multipart, utf8, utf16 } from "../support/bytes.ts";
import { anySpeed, listsOf, pairsOf, sectionsOf, seeded } from "../support/coasters.ts";

const lines = (top, sections, row, end) => [...top, ...sections.map(row)].join(end);
const padded = (text) => `${text}${" ".repeat(20_000)}`;

const LAYOUTS = {
  grader: (sections, { end, space, number }) =>
    lines([sections.length], sections, (pair) => pair.map(number).join(space), end) + end,
  flagged: (sections, { end, space }) => lines([`${sections.length} 1`], sections, (pair) => pair.join(space), end),
  blankLines: (sections, { end, space }) =>
    lines(["", sections.length], sections, (pair) => `${space}${pair.join(space)}${space}`, end + end),
  oneLine: (sections, { space }) => [sections.length, ...sections.flat()].join(space),
  longLines: (sections, { end }) =>
    lines(
      [padded(`${sections.length} 0`)],
      sections,
      (pair, index) => (index < 2 ? pair.map(padded) : pair).join(" "),
      end,
    ),
  numberALine: (sections, { end }) => [sections.length, ...sections.flat()].join(end),
  countedCsv: (sections, { end, comma }) => lines([sections.length], sections, (pair) => pair.join(comma), end),
  swapped: (sections, { end, comma }) => lines(["Café 2016", `T${comma}S`], sections, ([s, t]) => t + comma + s, end),
  wide: (sections, { end, comma, number }) =>
    lines(
      [["", "s", "é", "t"].join(comma)],
      sections,
      ([s, t], index) => [index, `"${number(s)}"`, `"1${comma}${end}""2"`, t].join(comma),
      end,
    ),
  lists: (sections) => JSON.stringify(listsOf(sections)),
  python: (sections) => JSON.stringify({ t: listsOf(sections).t, s: listsOf(sections).s }).replace(/[,:]/g, "$& "),
  pairs: (sections) => JSON.stringify(sections),
  pythonPairs: (sections) => JSON.stringify({ sections, n: sections.length }).replace(/[,:]/g, "$& "),
  objects: (sections, { end, number }) =>
    JSON.stringify(
      sections.map(([s, t]) => ({ t: number(t), note: ['é\n"', null], s })),
      null,
      2,
    ).replaceAll("\n", end),
};

const ENCODINGS = {
  utf8,
  utf8Marked: (text) => utf8(`\ufeff${text}`),
  utf16le: (text) => utf16(`\ufeff${text}`, true),
  utf16be: (text) => utf16(`\ufeff${text}`, false),
};

const TRANSPORTS = {
  raw: (bytes) => bytes,
  gzip,
  urlEncoded: (bytes) =>
    utf8(
      `a=%&input=${Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`)
        .join("")
        .replaceAll("%20", "+")
        .replace(/%3(\d)/g, "$1")}&z`,
    ),
  multipart: (bytes) => multipart({ note: "x", upload: fileOf(bytes) }),
  gzipInMultipart: async (bytes) => multipart({ upload: fileOf(await gzip(bytes)) }),
  multipartInGzip: async (bytes) => gzip(await multipart({ upload: fileOf(bytes) })),
};

const styles = fc.record({
  end: fc.constantFrom("\n", "\r\n", "\r"),
  space: fc.constantFrom(" ", " ", "\t", "  ", "\u00a0", "\u3000"),
  comma: fc.constantFrom(",", ";", "\t"),
  number: fc.constantFrom(
    String,
    String,
    (value) => `${value}.0`,
    (value) => value.toExponential(),
  ),
});
const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 41, max: 3000 })), {
  minLength: 1,
  maxLength: 5,
});

test.each(Object.keys(LAYOUTS))("%s reads the same in any encoding, wrapping and chunks", async (layout) => {
  const property = fc.asyncProperty(
    sectionsOf(anySpeed, 150),
    styles,
    oneOf(ENCODINGS),
    oneOf(TRANSPORTS),
    sizes,
    async (sections, style, encoding, transport, cuts) => {
      const bytes = await TRANSPORTS[transport](ENCODINGS[encoding](LAYOUTS[layout](sections, style)));
      expect(pairsOf((await readInput(cutUp(bytes, cuts))).instance)).toEqual(sections);
    },
  );
  await fc.assert(property, seeded(40));
});

// readInput gathers the first kilobyte to see what it is, so small cuts are tried on the parser itself.
test.each(Object.keys(LAYOUTS).filter((layout) => layout !== "longLines"))(
  "%s reads the same when cut at each byte",
  async (layout) => {
    const property = fc.asyncProperty(sectionsOf(anySpeed, 9), styles, async (sections, style) => {
      const bytes = utf8(LAYOUTS[layout](sections, style));
      for (let cut = 1; cut <= bytes.length; cut++) {
        const { instance } = await parseAll(cutUp(bytes, [cut, bytes.length]), inputParser(new ReadQuota()));
        expect(pairsOf(instance)).toEqual(sections);
      }
    });
    await fc.assert(property, seeded(5));
  },
);

test("bare pairs read the same, unless line 1 could be a count", async () => {
  const property = fc.asyncProperty(
    sectionsOf(anySpeed, 60),
    styles,
    fc.boolean(),
    sizes,
    async (sections, { end, space, comma }, isCsv, cuts) => {
      fc.pre(sections[0][1] > 1 && sections[0][0] !== sections.length - 1);
      const bytes = utf8(lines([], sections, (pair) => pair.join(isCsv ? comma : space), end));
      const { instance, warnings } = await readInput(cutUp(bytes, cuts));
      expect([pairsOf(instance), warnings.length]).toEqual([sections, 1]);
    },
  );
  await fc.assert(property, seeded(200));
});
