// Query parameters: one schema checks a request and describes it in /openapi.json.

import * as z from "zod/mini";
import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { quote } from "../core/wording.ts";
import { FAMILY_NAMES } from "../generate/families.ts";
import { MAX_SEED, TEST_DEFAULTS } from "../generate/generate.ts";
import { VIEWS } from "../view/image.ts";
import { THEMES } from "../view/palette.ts";
import type { AppContext } from "./context.ts";

function choice<const T extends readonly string[]>(values: T, description: string, fallback?: T[number]) {
  return z
    .optional(z.enum(values, `one of ${values.join(", ")}`))
    .check(z.meta({ description, enum: values, default: fallback }));
}

/** The range is the description's; whoever takes the number checks it. */
function whole(description: string, minimum: number, maximum?: number, fallback?: number) {
  const digits = z.string().check(z.regex(/^\d{1,15}$/, "a whole number, in digits"));
  return z
    .optional(z.pipe(digits, z.transform(Number)))
    .check(z.meta({ description, type: "integer", minimum, maximum, default: fallback }));
}

const list = (description: string, example: string) => z.optional(z.string()).check(z.meta({ description, example }));

export const PARAMETERS = {
  s: list("Entry limits, with commas between.", "1,4,5,6"),
  t: list("Exit speeds, with commas between.", "7,3,8,6"),
  plan: z
    .optional(z.stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"], error: "true or false" }))
    .check(z.meta({ description: "Adds an optimal plan.", type: "boolean", default: false })),
  format: choice(["text", "json"], "The reply's format. It wins over `Accept`."),
  theme: choice(THEMES, "The colours; `auto` follows the reader's.", "auto"),
  view: choice(VIEWS, "The ride, or why it is minimal.", "ride"),
  page: whole("The page of the plan's table.", 1, undefined, 1),
  family: z
    .optional(z.string())
    .check(z.meta({ description: "The kind of test.", enum: FAMILY_NAMES, default: TEST_DEFAULTS.family })),
  n: whole("The number of sections.", 1, LIMITS.sections, TEST_DEFAULTS.n),
  seed: whole("Another seed gives another test.", 0, MAX_SEED, TEST_DEFAULTS.seed),
  max: whole("The fastest speed.", 1, LIMITS.speed, TEST_DEFAULTS.max),
  subtask: choice(["1", "2", "3", "4"], "The subtask whose limits, or whose rule, apply."),
  header: choice(["count", "flag"], "With `flag`, line 1 of the text is `n flag`, as in the contest's files.", "count"),
};

export type ParameterName = keyof typeof PARAMETERS;

export function parameter<Name extends ParameterName>(c: AppContext, name: Name): z.output<(typeof PARAMETERS)[Name]> {
  const [value, ...more] = c.env.query.getAll(name);
  if (more.length === 0) return readParameter(name, value);
  throw new RailroadError("bad-parameter", `${name} is given ${more.length + 1} times. Give it once.`, { path: name });
}

export function readParameter<Name extends ParameterName>(
  name: Name,
  value: string | undefined,
): z.output<(typeof PARAMETERS)[Name]> {
  const parsed = PARAMETERS[name].safeParse(value);
  if (parsed.success) return parsed.data as z.output<(typeof PARAMETERS)[Name]>;
  const message = `${name} is ${quote(value ?? "")}. It must be ${parsed.error.issues[0].message}.`;
  throw new RailroadError("bad-parameter", message, { path: name });
}
