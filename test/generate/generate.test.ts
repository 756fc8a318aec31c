import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate, toGraderText } from "../../src/index.ts";
import { pairsOf, seeded } from "../support/coasters.ts";
import { sweep } from "../support/oracles.ts";

// These bytes are published. A new family adds a line; no line ever changes.
const PINNED = {
  random: "84974e5c51a71b31bd5c85918cba10eb",
  zero: "20c95e1e065cd043de05c60f2f4ebe79",
  "almost-zero": "f791c977ee08524b7972a5bb2a201212",
  islands: "aac06c4dc7d4a4f09f3be61048fe71a5",
  tangled: "494c150a0e10ea45326fb4bd1ad9ce1b",
  "few-speeds": "e7c16223853972198e402f34ae490d9f",
  flat: "358789ce1f178eb2a8923f84e0756672",
  largest: "ed7d39951d2345bba29a735f40e93d97",
  "mixed-lengths": "1e319135e13a1c3335ed5f4ea252bc89",
  distinct: "3bdda458de69464ce65de36f4d5ee7e2",
  staircase: "5a200f025919cbbec9a5817416c287a2",
  chain: "8206feb8191c4efcf96eb5b2841ee2a3",
  descent: "ed65abfa3b436df9b089e94cbec0ef29",
  pockets: "ea0cf91a3452331601cc549cead05cf0",
  "close-gaps": "a77792fd35fc7df0dcd861fdbf894847",
  extremes: "c9cc683992f1fa7c0b797c56397daa8c",
  powers: "ae95a12e8520eb126494ee71cfd0ddad",
  enumerated: "4dd5127c48dd4c0c94a83132d4531000",
};

test.each(FAMILY_NAMES)("%s gives its pinned bytes", (family) => {
  const hash = createHash("sha256");
  for (const options of [
    {},
    { n: 2, max: 3, seed: 0 },
    { n: 101, max: 50, seed: 2 ** 32 - 1 },
    { n: 200_000, seed: 7 },
  ]) {
    hash.update(toGraderText(generate({ family, ...options })));
  }
  expect(hash.digest("hex").slice(0, 32)).toBe(PINNED[family]);
});

const isNearPowerOfTwo = (speed) => [-1, 0, 1].some((offset) => Number.isInteger(Math.log2(speed + offset)));

// The first two invariants are statistical, so they are checked on 250 sections with the same top speed and seed.
const manySpeeds = (family, max, seed) => [...generate({ family, n: 250, max, seed }).speeds];

const INVARIANTS = {
  random: (_, max, seed) => {
    const speeds = manySpeeds("random", max, seed);
    const mean = speeds.reduce((sum, speed) => sum + speed) / speeds.length;
    const isSpread = Math.min(...speeds) <= Math.ceil(max / 20) && Math.max(...speeds) >= 0.95 * max;
    return isSpread && Math.abs(mean - (max + 1) / 2) < 0.06 * max;
  },
  "mixed-lengths": (_, max, seed) =>
    new Set(manySpeeds("mixed-lengths", max, seed).map((speed) => `${speed}`.length)).size === `${max}`.length,
  extremes: (sections, max) => sections.flat().every((speed) => [1, 2, max - 1, max].includes(speed)),
  powers: (sections) => sections.flat().every(isNearPowerOfTwo),
  enumerated: (sections, max, seed) => {
    const base = BigInt(max);
    const spelled = sections.flat().reduceRight((number, speed) => number * base + BigInt(speed - 1), 0n);
    return spelled === BigInt(seed) % base ** BigInt(2 * sections.length);
  },
  zero: (sections) => sweep(sections).answer === 0n,
  "almost-zero": (sections) => sweep(sections).answer === 1n,
  islands: (sections) => sweep(sections).forced === 0n && sweep(sections).joining > 0n,
  tangled: (sections) => sweep(sections).forced === 0n && sweep(sections).joining > 0n,
  "few-speeds": (sections) => new Set(sections.flat()).size <= 5,
  distinct: (sections, max) =>
    max < 2 * sections.length + 2 || new Set([1, max, ...sections.flat()]).size === 2 * sections.length + 2,
  staircase: (sections) => sections.flat().every((speed, index, all) => index === 0 || speed >= all[index - 1]),
  chain: (sections) => sections.every(([s, t], index) => s <= t && (index === 0 || s === sections[index - 1][1])),
  descent: (sections) => sections.every(([s, t], index) => s >= t && (index === 0 || s === sections[index - 1][1])),
  pockets: (sections, max) => max < 1000 || sweep(sections).joining > 0n,
  "close-gaps": (sections, max) =>
    max < 1000 || Number(sweep(sections).joining) === (sections.length - 1) * Math.floor((max - 2) / sections.length),
  flat: (sections) => sections.every(([s, t]) => s === t),
  largest: (sections, max) => sweep(sections).answer === BigInt(sections.length - 1) * BigInt(max - 1),
};

test.each(FAMILY_NAMES)("%s keeps to its options and its invariant", (family) => {
  const max = fc.oneof(fc.integer({ min: 3, max: 30 }), fc.integer({ min: 3, max: 1e9 }));
  const property = fc.property(fc.record({ n: fc.integer({ min: 2, max: 60 }), max, seed: fc.nat() }), (options) => {
    const sections = pairsOf(generate({ family, ...options }));
    expect(sections).toHaveLength(options.n);
    expect(sections.flat().filter((speed) => speed < 1 || speed > options.max)).toEqual([]);
    expect(INVARIANTS[family](sections, options.max, options.seed)).toBe(true);
  });
  fc.assert(property, seeded(200));
});

test.each([
  [{ family: "toString" }, "family", FAMILY_NAMES.join(", ")],
  [{ n: 9, subtask: 1 }, "n", "2 to 8 for subtask 1"],
  [{ n: 1, subtask: 4 }, "n", "2 to 200,000"],
  [{ n: 2_000_001 }, "n", "2,000,000"],
  [{ family: "almost-zero", max: 1 }, "max", "from 2"],
  [{ seed: 2 ** 32 }, "seed", "4,294,967,295"],
  [{ subtask: 5 }, "subtask", "1 to 4"],
])("refuses %j", (options, path, words) => {
  expect(() => generate(options)).toThrow(
    expect.objectContaining({ code: "bad-parameter", path, message: expect.stringContaining(words) }),
  );
});
