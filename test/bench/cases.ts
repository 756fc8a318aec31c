// What the benchmark sends. A case has a name, a path, perhaps a body, and what its reply must hold.

import { gzipSync } from "node:zlib";
import { generate, idOf, LIMITS, solve } from "../../src/index.ts";
import { listsOf, pairsOf, SAMPLE_ID, textOf } from "../support/coasters.ts";
import { multipartText, PASTED_FORMS, TEXT_FORMS } from "../support/forms.ts";
import { sweep } from "../support/oracles.ts";

export const [FULL, HUGE] = [200_000, 2_000_000];

const lazy = (make) => {
  const made = [];
  return () => (made[0] ??= make());
};

export function coasterOf(n, family = "random", max = LIMITS.speed) {
  const instance = generate({ family, n, max });
  const sections = pairsOf(instance);
  return { instance, sections, answer: lazy(() => String(sweep(sections).answer)) };
}

const FORMS = {
  ...TEXT_FORMS,
  "file upload": (sections) => multipartText({ input: textOf(sections) }),
  gzip: (sections) => gzipSync(textOf(sections)),
  "UTF-16": (sections) => Buffer.from(`\ufeff${textOf(sections)}`, "utf16le"),
  "URL-encoded field": (sections) => String(new URLSearchParams({ input: textOf(sections) })),
};

function upload(name, { sections, answer }, spell, path = "/v1/solve") {
  return { name, path, body: lazy(() => Buffer.from(spell(sections))), holds: answer };
}

export const formCases = (coaster) => Object.entries(FORMS).map(([name, spell]) => upload(name, coaster, spell));
export const pastedCases = (coaster) =>
  Object.entries(PASTED_FORMS).map(([name, spell]) => upload(name, coaster, spell));
export const cleanCase = (coaster, name = "grader text") => upload(name, coaster, textOf);

/** The views need the share that the first case stores. */
export async function routeCases(coaster) {
  const { instance, answer } = coaster;
  const id = await idOf(instance);
  const plan = lazy(() => solve(instance, { plan: true }).plan);
  const output = () => `${answer()}\n${plan().order.join(" ")}\n${plan().tracks.join(" ")}\n`;
  const asJson = (sections) =>
    JSON.stringify({ input: textOf(sections), plan: { order: [...plan().order], tracks: [...plan().tracks] } });
  const view = (name, path, holds = () => BigInt(answer()).toLocaleString("en")) => ({ name, path, holds });
  const checked = (name, spell) => ({ ...upload(name, coaster, spell, "/v1/check"), holds: () => '"accepted"' });
  return [
    upload("storing a share", coaster, textOf, "/v1/shares"),
    { ...cleanCase(coaster, "a cache hit"), isHit: true },
    upload("with the plan", coaster, textOf, "/v1/solve?plan=true"),
    checked("check of a plan, files", (sections) => multipartText({ input: textOf(sections), output: output() })),
    checked("check of a plan, JSON", asJson),
    view("generate", `/v1/generate?n=${instance.n}`, () => `${instance.n}\n`),
    view("a share's page", `/s/${id}`),
    view("a share's embed", `/embed/${id}`),
    view("a share's SVG", `/s/${id}.svg?view=proof`),
    view("a share's PNG", `/s/${id}.png`, () => "PNG"),
    view("a share's JSON, with the plan", `/s/${id}.json?plan=true`, answer),
    view("a share's text", `/s/${id}.txt`, () => `${instance.n}\n`),
  ];
}

/** Each as a function of n, so that the largest that stays in the Worker can be found. */
export function growingCases() {
  const dense = (n) => coasterOf(n, "tangled", 9);
  const linked =
    (name, path, family = "tangled", more = "") =>
    (n) => {
      const { sections, answer } = coasterOf(n, family, 1e6);
      const { s, t } = listsOf(sections);
      return { name, path: `${path}?s=${s}&t=${t}${more}`, holds: () => BigInt(answer()).toLocaleString("en") };
    };
  const packedFile = (sections) =>
    Buffer.from(multipartText({ input: gzipSync(textOf(sections)).toString("latin1") }), "latin1");
  const spelled = Object.entries({ ...FORMS, ...PASTED_FORMS, "gzip in a file upload": packedFile });
  const checked = (name, holds, spell) => (n) => ({
    ...upload(name, dense(n), spell, "/v1/check"),
    holds: () => holds,
  });
  const withPlan = (sections) => {
    const { answer, plan } = solve(listsOf(sections), { plan: true });
    return multipartText({
      input: textOf(sections),
      output: `${answer}\n${plan.order.join(" ")}\n${plan.tracks.join(" ")}\n`,
    });
  };
  const fixed = (name, path, holds) => () => ({ name, path, holds: () => holds });
  const small = (caseOf) => Object.assign(caseOf, { most: 16 });
  return [
    () => cleanCase(coasterOf(4), "the smallest solve"),
    ...spelled.map(
      ([name, spell]) =>
        (n) =>
          upload(`${name}, with the plan`, dense(n), spell, "/v1/solve?plan=true"),
    ),
    (n) => upload("storing a share", coasterOf(n, "tangled"), textOf, "/v1/shares"),
    checked("a wrong answer's check", "wrong-answer", (sections) =>
      JSON.stringify({ input: textOf(sections), answer: 777 }),
    ),
    checked("a plan's check", "accepted", withPlan),
    (n) => ({ name: "generate", path: `/v1/generate?family=islands&n=${n}`, holds: () => `${n}\n` }),
    fixed("the front page", "/", "Roller Coaster"),
    fixed("a small share's page", `/s/${SAMPLE_ID}`, "3 m of track"),
    small(linked("a page that draws each join", "/")),
    small(linked("a page of flat sections", "/", "flat")),
    small(linked("a page of one loop", "/", "distinct")),
    linked("a page", "/"),
    linked("a page with a close-up", "/", "islands"),
    linked("an embed", "/embed"),
    linked("an SVG", "/v1/plot.svg"),
    small(linked("an SVG of the proof", "/v1/plot.svg", "tangled", "&view=proof")),
    fixed("the API reference", "/docs", "Railroad API"),
    fixed("the API's description", "/openapi.json", "openapi"),
    fixed("the method", "/method", "The method"),
    fixed("the hints", "/hints", "Hint 1.1"),
    fixed("the one-file command", "/railroad.mjs", "RAILROAD_URL"),
    fixed("the favicon", "/favicon.ico", "PNG"),
    fixed("the touch icon", "/apple-touch-icon.png", "PNG"),
  ];
}

/** Small gzips that unpack to 64 MiB of what is most expensive to read. Any reply but a 5xx will do. */
export function hostileCases() {
  const filled = (start, unit, end = "", bytes = LIMITS.bodyBytes) =>
    Buffer.from(start + unit.repeat(Math.floor((bytes - 200) / Buffer.byteLength(unit))) + end);
  const TABLE = "s,t,note\n1,1,x\n";
  const bodies = {
    "lines of one tab": () => filled("", "\t\n"),
    "rows with no speeds": () => filled(TABLE, ",,x\n"),
    "rows of empty cells": () => filled(TABLE, `1,1,${",".repeat(9000)}\n`),
    "rows of short cells": () => filled(`s,t${",x".repeat(3000)}\n`, `1,1${",sx".repeat(3000)}\n`),
    "blank lines": () => filled("9\n1 1\n1 1\n", "\n"),
    "rows that may be headers": () => filled("s,t,note\n", `,,s${",".repeat(99)}\n`),
    "cells of many lines": () => filled(TABLE, `1,1,"${`${"x".repeat(999)}\n`.repeat(90)}"\n`),
    "irregular cells": () => filled(TABLE, `1,\u00a01${",".repeat(99)}\n`),
    "irregular numbers": () => filled("2000000\n", `${".1e1 ".repeat(40)}\n`),
    "ignored JSON": () => filled('{"x":[', "[0],", '0],"s":[1],"t":[1]}'),
    "JSON keys": () => filled("{", '"":0,', '"s":[1],"t":[1]}'),
    "JSON escapes": () => filled('{"x":"', "\\u4e00", '","s":[1],"t":[1]}'),
    "form fields": () => filled("s=1&", "a=%20%20%20%20&"),
    "a form's lists": () => filled("t=1&s=", "1+", "", LIMITS.bufferedBytes),
    "pasted tuples": () => filled("[", "(1,1),", "]", LIMITS.pastedBytes),
    "pasted quotes": () => filled('[(1,"', '\\"', "", LIMITS.pastedBytes),
    "pasted records": () => filled("[", "{a:1},", "]", LIMITS.pastedBytes),
    "pasted words": () => filled("s=[1];", "a ", "", LIMITS.pastedBytes),
    "pasted marks": () => filled("s=[1]", ";", "", LIMITS.pastedBytes),
    "pasted constructors": () => filled("s=[", "c(),", "]", LIMITS.pastedBytes),
    "pasted spellings": () => filled("t=[1];s=[", "+1,", "]", LIMITS.pastedBytes),
    "pasted keys": () => filled("{", "a:1,", "}", LIMITS.pastedBytes),
    "a table on its side": () => filled("t 1\ns", " 1.0", "", LIMITS.pastedBytes),
    "a pasted table": () => filled("|s|t|\n|-|-|\n", "|", "", LIMITS.pastedBytes),
  };
  return Object.entries(bodies).map(([name, body]) => ({
    name,
    path: "/v1/solve",
    body: lazy(() => gzipSync(body())),
  }));
}
