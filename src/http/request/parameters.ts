// Defines the query parameters. Each has one Zod schema, which both validates requests and appears in /openapi.json.

import * as z from "zod/mini";
import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { quote } from "../../core/wording.ts";
import { FAMILY_NAMES } from "../../generate/families.ts";
import { MAX_SEED, TEST_DEFAULTS } from "../../generate/generate.ts";
import { halfWidth, readWhole, restoreExponentSigns } from "../../input/numbers/spelling.ts";
import { IMAGE_WIDTHS } from "../../view/image.ts";
import { VIEWS } from "../../view/page/links.ts";
import { THEMES } from "../../view/palette.ts";
import type { AppContext } from "../context.ts";

/**
 * Reads a query parameter as a whole number, in any spelling that the input parser accepts, such as `2e+05`, `200,000`
 * or `8.0`. Returns the number's digits, or `undefined` if the text is not a whole number of at most 15 digits.
 */
function digitsOf(text: string): string | undefined {
  const spelling = restoreExponentSigns(halfWidth(text).trim());
  try {
    const digits = readWhole(spelling, () => ({ name: "" }), "");
    return /^\d{1,15}$/.test(digits) ? digits : undefined;
  } catch (error) {
    if (error instanceof RailroadError) return undefined;
    throw error;
  }
}

/**
 * Builds the schema of a query parameter that takes one of the given `values`. `normalize` rewrites the parameter's
 * text before it is compared. `fallback` is the default that the OpenAPI document shows.
 */
function choice<const T extends readonly string[]>(
  values: T,
  description: string,
  { fallback, normalize = (text) => text }: { fallback?: T[number]; normalize?(text: string): string | undefined } = {},
) {
  const value = z.pipe(z.transform(normalize), z.enum(values, `one of ${values.join(", ")}`));
  return z.optional(value).check(z.meta({ description, enum: values, default: fallback }));
}

/**
 * Builds the schema of a whole-number query parameter. `minimum`, `maximum` and the default, `fallback`, only appear in
 * the OpenAPI document: the code that uses the number checks its range.
 */
function whole(description: string, minimum: number, maximum?: number, fallback?: number, read = digitsOf) {
  const digits = z.pipe(z.transform(read), z.string("a whole number of 1 to 15 digits, such as 1000 or 1e3"));
  return z
    .optional(z.pipe(digits, z.transform(Number)))
    .check(z.meta({ description, type: "integer", minimum, maximum, default: fallback }));
}

/**
 * Builds the schema of the `maxwidth` or `maxheight` query parameter, with which an oEmbed client limits the size of an
 * embed. Some clients send an empty value, which is read as 0 and means that there is no limit.
 */
const bound = (description: string) => whole(description, 1, undefined, undefined, (text) => digitsOf(text || "0"));

const text = (description: string, more: object = {}) => z.optional(z.string()).check(z.meta({ description, ...more }));

export const PARAMETERS = {
  s: text("The sections' speed limits, separated by commas. The forms `s=1&s=4` and `s[]=1&s[]=4` also work.", {
    example: "1,4,5,6",
  }),
  t: text("The sections' exit speeds, written like `s`.", { example: "7,3,8,6" }),
  plan: z
    .optional(z.stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"], error: "true or false" }))
    .check(z.meta({ description: "Adds an optimal plan.", type: "boolean", default: false })),
  format: choice(["text", "json"], "The response format. It overrides `Accept`."),
  theme: choice(THEMES, "The colour scheme. `auto` follows the reader's system setting.", { fallback: "auto" }),
  view: choice(
    VIEWS,
    "What to show: the optimal ride, the proof that it is optimal, the step-by-step walkthrough, or only the puzzle. A picture shows the walkthrough as the proof.",
    { fallback: "ride" },
  ),
  step: text(
    "The step that the walkthrough opens on: arrows, closing, crossings, forced, loops, join-1, join-2 and so on, or ride.",
    {
      example: "loops",
    },
  ),
  flag: choice(
    ["0", "1"],
    "The flag that follows `n` on the first line of grader text. With 0, answers are checked by subtask 3's rule.",
    {
      normalize: digitsOf,
    },
  ),
  width: whole(
    "The picture's width in pixels. The font size stays the same.",
    IMAGE_WIDTHS.least,
    IMAGE_WIDTHS.most,
    IMAGE_WIDTHS.usual,
  ),
  url: text("The address of a page or an embed of this service."),
  share: text("The id of the share to link back to."),
  maxwidth: bound("The iframe's maximum width in pixels."),
  maxheight: bound("The iframe's maximum height in pixels."),
  page: whole("Which page of the plan's table to show.", 1, undefined, 1),
  family: text("The kind of test.", { enum: FAMILY_NAMES, default: TEST_DEFAULTS.family }),
  n: whole("The number of sections.", 1, LIMITS.sections, TEST_DEFAULTS.n),
  seed: whole("The seed of the random number generator.", 0, MAX_SEED, TEST_DEFAULTS.seed),
  max: whole("The highest speed that the test may contain.", 1, LIMITS.speed, TEST_DEFAULTS.max),
  subtask: choice(
    ["1", "2", "3", "4"],
    "The subtask whose size limits a generated test must meet, or whose rule a check uses.",
    { normalize: digitsOf },
  ),
  header: choice(["count", "flag"], "With `flag`, line 1 of the text is `n flag`, as in the contest's files.", {
    fallback: "count",
  }),
};

export type ParameterName = keyof typeof PARAMETERS;
type ValueOf<Name extends ParameterName> = z.output<(typeof PARAMETERS)[Name]> | undefined;

export function parameter<Name extends ParameterName>(c: AppContext, name: Name): ValueOf<Name> {
  const [value, ...more] = c.env.query.getAll(name);
  const badParameter = (message: string): RailroadError => new RailroadError("bad-parameter", message, { path: name });
  if (more.length > 0) throw badParameter(`${name} is given ${more.length + 1} times. Give it once.`);
  if (value === undefined) return undefined;
  const parsed = PARAMETERS[name].safeParse(value);
  if (parsed.success) return parsed.data as ValueOf<Name>;
  throw badParameter(`${name} is ${quote(value)}. It must be ${parsed.error.issues[0].message}.`);
}

/**
 * Returns the value of a query parameter, or `undefined` if it is missing or invalid. Use it where a default serves the
 * user better than an error, as for the `view` in a link to a page.
 */
export function validParameter<Name extends ParameterName>(query: URLSearchParams, name: Name): ValueOf<Name> {
  return PARAMETERS[name].safeParse(query.get(name) ?? undefined).data as ValueOf<Name>;
}

export const flagOf = (text: "0" | "1" | undefined): 0 | 1 | undefined => text && (text === "0" ? 0 : 1);
