// The schemas of JSON request and response bodies, for the OpenAPI document. They are not used for validation, because
// large bodies are parsed and written as streams.

import { z } from "@hono/zod-openapi";
import { STATUSES } from "../../core/error.ts";
import { ID_PATTERN } from "../../core/id.ts";
import { LIMITS, SUBTASKS } from "../../core/limits.ts";
import { VERDICTS } from "../../solver/check.ts";
import { MISTAKE_IDS } from "../../solver/mistakes.ts";
import { PLAN_RULES } from "../../solver/ride.ts";

const total = z.string().regex(/^\d+$/);
const speed = z.int().min(1).max(LIMITS.speed);
const speeds = z.array(speed).min(1).max(LIMITS.sections);
const sections = z.array(z.union([z.array(speed).length(2), z.object({ s: speed, t: speed })]));
const subtask = z.int().min(1).max(SUBTASKS.length);
const warnings = z.array(z.string()).describe("What was assumed or ignored while reading the request.");

export const Lists = z
  .object({
    n: z.int().optional().describe("The number of sections. If present, it must match the lists."),
    s: speeds.describe("The speed limit for entering each section."),
    t: speeds.describe("The exit speed of each section."),
  })
  .openapi("Lists", { description: "An input as two lists, like the arguments of the contest's function." });

const JsonInput = z.union([Lists, sections, z.object({ n: z.int().optional(), sections })]).openapi("Input", {
  description: "`Lists`; or an array of `[s, t]` pairs or of `{s, t}` objects, alone or under `sections`.",
});

const inputMember = z.union([z.string(), JsonInput]).describe("Grader text, or a JSON input.");

const WrappedInput = z
  .object({ input: inputMember })
  .openapi("WrappedInput", { description: "An input under the key `input`, as in a `CheckRequest`." });

export const SolveRequest = z.union([JsonInput, WrappedInput]).openapi("SolveRequest", {
  description: "An `Input`, either alone or in a `WrappedInput`. Keys match in any letter case.",
});

const Plan = z
  .object({
    order: z.array(z.int()).describe("The n sections, numbered from 0, in riding order."),
    tracks: z.array(z.int()).describe("The n - 1 track lengths between them, in metres."),
  })
  .openapi("Plan", { description: "An order of the sections, and the track between them." });

const resultMembers = {
  id: z
    .string()
    .regex(ID_PATTERN)
    .describe("The first 16 bytes of SHA-256 over `s0 t0 s1 t1 ...` as little-endian 32-bit integers."),
  n: z.int().describe("The number of sections."),
  answer: total.describe("The minimum total length of track, as a decimal string."),
  breakdown: z
    .object({ forced: total, joining: total })
    .describe(
      "The two parts of the answer: track that every order needs, and track that joins separate loops into one ride.",
    ),
  subtasks: z.array(subtask).describe("The subtasks whose limits the input meets."),
  plan: Plan.optional(),
  warnings,
};

export const Result = z.object(resultMembers).openapi("Result", { description: "A solved input." });

export const Share = z
  .object({ url: z.string().describe("The URL of the share's page."), ...resultMembers })
  .openapi("Share", { description: "A stored input, with its result." });

export const CheckRequest = z
  .object({
    input: inputMember,
    answer: z.union([z.string(), z.int()]).optional().describe("The claimed answer."),
    plan: z
      .object({ order: z.array(z.number()), tracks: z.array(z.number()).optional() })
      .optional()
      .describe("The claimed plan. Without `tracks`, each track is as short as the order allows."),
    subtask: subtask
      .optional()
      .describe(
        "With 3, any positive answer is accepted when the minimum is positive. That is the default if the input's first line ends in the flag 0.",
      ),
  })
  .openapi("CheckRequest", {
    description: "An input, with an answer, a plan or both. Unknown members are ignored, with a warning.",
  });

export const Judgement = z
  .object({
    verdict: z.enum(VERDICTS),
    expected: total.describe("The exact minimum."),
    detail: z.string().describe("The reason for the verdict."),
    rule: z.enum(PLAN_RULES).optional().describe("The rule that an invalid plan breaks."),
    step: z.int().optional().describe("The index in `order` at which the rule is broken."),
    total: total.optional().describe("The total length of track in a valid plan."),
    excess: total.optional().describe("How much `total` exceeds the minimum."),
    mistakes: z.array(z.enum(MISTAKE_IDS)).optional().describe("The classic mistakes that give this wrong answer."),
    warnings,
  })
  .openapi("Judgement", { description: "The verdict on an answer or a plan." });

const problemMembers = {
  type: z.literal("about:blank"),
  title: z.string().describe("The name of the status."),
  status: z.int(),
  code: z.enum(Object.keys(STATUSES)).describe("A stable error code, also sent in the header `X-Error-Code`."),
  detail: z.string().describe("What is wrong, where it is, and how to fix it."),
  line: z.int().optional().describe("The line of the input that has the error, counted from 1."),
  path: z.string().optional().describe("The JSON path or parameter that has the error, such as `sections[2].t`."),
};

export const Problem = z.object(problemMembers).openapi("Problem", { description: "An error, as in RFC 9457." });

export const UnsharedProblem = z
  .object({ ...problemMembers, ...z.object(resultMembers).partial().shape })
  .openapi("UnsharedProblem", {
    description: "A `Problem`. If the input was solved but could not be stored, it also has the members of `Result`.",
  });

export const Health = z.object({ status: z.literal("ok") });

export const Oembed = z.object({
  version: z.literal("1.0"),
  type: z.literal("rich"),
  title: z.string(),
  provider_name: z.string(),
  provider_url: z.string(),
  html: z.string(),
  width: z.int(),
  height: z.int(),
  thumbnail_url: z.string(),
  thumbnail_width: z.int(),
  thumbnail_height: z.int(),
});
