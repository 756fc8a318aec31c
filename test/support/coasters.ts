import fc from "fast-check";

export const SAMPLE = [
  [1, 7],
  [4, 3],
  [5, 8],
  [6, 6],
];
export const SAMPLE_TEXT = "4\n1 7\n4 3\n5 8\n6 6\n";
export const SAMPLE_QUERY = "s=1,4,5,6&t=7,3,8,6";
export const SAMPLE_ID = "2b5a1a43b0068877fa282fa472fecab5";

export const seeded = (numRuns) => ({ seed: 2016, numRuns });

export const listsOf = (sections) => ({ s: sections.map(([s]) => s), t: sections.map(([, t]) => t) });
export const pairsOf = ({ n, speeds }) =>
  Array.from({ length: n }, (_, index) => [speeds[2 * index], speeds[2 * index + 1]]);
export const textOf = (sections) => `${sections.length}\n${sections.map(([s, t]) => `${s} ${t}\n`).join("")}`;

/** Speeds of every length, the two ends of the range included. */
export const anySpeed = fc.oneof(
  fc.constantFrom(1, 1e9, 1e8, 999_999_999),
  fc.integer({ min: 1, max: 9 }).chain((digits) => fc.integer({ min: 10 ** (digits - 1), max: 10 ** digits - 1 })),
);

export const sectionsOf = (speed, maxLength, minLength = 1) =>
  fc.array(fc.tuple(speed, speed), { minLength, maxLength, size: "max" });

/** Closed loops under one long climb. Large random inputs seldom need joining; these nearly always do. */
function loopsOf(maxLength, top) {
  const loop = fc.array(fc.integer({ min: 1, max: top }), { minLength: 1, maxLength: 3 });
  return fc.array(loop, { maxLength, size: "max" }).map((loops) => {
    const sections = loops.flatMap((speeds) =>
      speeds.map((speed, index) => [speed, speeds[(index + 1) % speeds.length]]),
    );
    return [[1, top], ...sections].slice(0, maxLength);
  });
}

export function coasters(maxLength) {
  const upTo = (max) => sectionsOf(fc.integer({ min: 1, max }), maxLength);
  return fc.oneof(
    upTo(3),
    upTo(12),
    sectionsOf(anySpeed, maxLength),
    loopsOf(maxLength, 3 * maxLength),
    loopsOf(maxLength, 1e9),
  );
}
