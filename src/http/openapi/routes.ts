// Every route's description. A test holds this list against the app's routes and its real replies.

import type { RouteConfig } from "@hono/zod-openapi";
import {
  cacheable,
  failures,
  filesForm,
  HTML,
  ID,
  INPUT_BODY,
  jsonOrText,
  type Parameter,
  problemOrText,
  query,
  REQUIRED_LISTS,
  reply,
  SVG,
  TEXT,
  UPLOAD_FAILURES,
} from "./parts.ts";
import { CheckRequest, Health, Judgement, Lists, Result, Share, UnsharedProblem } from "./schemas.ts";

const SOLVED = reply(
  "The result. Text is the answer; a plan adds the order and the tracks, a line each.",
  jsonOrText(Result),
  "X-Cache",
  "X-Input-Id",
  "X-Warnings",
);

function get(
  path: string,
  operationId: string,
  summary: string,
  parameters: Parameter[],
  responses: RouteConfig["responses"],
): RouteConfig {
  return { method: "get", path, operationId, summary, parameters, responses };
}

const solveBody: RouteConfig = {
  method: "post",
  path: "/v1/solve",
  operationId: "solve",
  summary: "Solve an input",
  parameters: query("plan", "format"),
  request: INPUT_BODY,
  responses: { 200: SOLVED, ...failures(UPLOAD_FAILURES) },
};

const drawn = (...statuses: (400 | 404 | 503)[]): RouteConfig["responses"] => ({
  ...cacheable("The picture. An error is drawn as a picture too.", SVG),
  ...failures(statuses, SVG),
});
const shown = (...statuses: (400 | 404 | 503)[]): RouteConfig["responses"] => ({
  ...cacheable("The page.", HTML),
  ...failures(statuses, HTML),
});

const shareBody: RouteConfig =   {
    method: "post",
    path: "/v1/shares",
    operationId: "share",
    summary: "Store an input and get its link",
    description: "Anyone with the link can read it, and it does not expire.",
    parameters: query("plan", "format"),
    request: INPUT_BODY,
    responses: {
      201: reply(
        "It is stored. In text, the link is the last line.",
        jsonOrText(Share),
        "Location",
        "X-Cache",
        "X-Input-Id",
        "X-Warnings",
      ),
      ...failures([...UPLOAD_FAILURES, 429]),
      ...failures([503], problemOrText(UnsharedProblem)),
    },
  };

export const ROUTES: RouteConfig[] = [
  solveBody,
  { ...solveBody, method: "put", operationId: "solvePut", summary: "The same as POST, for curl -T" },
  get("/v1/solve", "solveLists", "Solve an input in the URL", [...REQUIRED_LISTS, ...query("plan", "format")], {
    200: SOLVED,
    ...failures([400, 503]),
  }),
  get("/v1/results/{id}", "cachedResult", "Fetch a cached result without uploading again", [ID, ...query("format")], {
    200: reply("The result, with no plan.", jsonOrText(Result), "X-Cache", "X-Input-Id"),
    ...failures([400, 404]),
  }),
  {
    method: "post",
    path: "/v1/check",
    operationId: "check",
    summary: "Judge an answer or a plan",
    parameters: query("subtask", "format"),
    request: {
      body: {
        required: true,
        description:
          "JSON, or the files `input` and `output`. An output may start with the jury's line of 32 hex digits.",
        content: { "application/json": { schema: CheckRequest }, "multipart/form-data": filesForm("input", "output") },
      },
    },
    responses: {
      200: reply("The verdict, whether the claim is right or wrong.", jsonOrText(Judgement), "X-Warnings"),
      ...failures(UPLOAD_FAILURES),
    },
  },
  get(
    "/v1/generate",
    "generate",
    "Generate a seeded test",
    query("family", "n", "seed", "max", "subtask", "header", "format"),
    {
      ...cacheable(
        "The test, as grader text unless JSON is asked for. The same parameters give the same bytes in every release.",
        jsonOrText(Lists),
      ),
      ...failures([400, 503]),
    },
  ),
  shareBody,
  { ...shareBody, method: "put", operationId: "sharePut", summary: "The same as POST, for curl -T" },
  get("/s/{id}", "sharePage", "A share's page", [ID, ...query("page", "theme")], shown(400, 404, 503)),
  get("/s/{id}.json", "shareResult", "A share's result", [ID, ...query("plan")], {
    ...cacheable("The result.", { "application/json": { schema: Result } }),
    ...failures([400, 404, 503]),
  }),
  get("/s/{id}.txt", "shareText", "A share's input", [ID], {
    ...cacheable("Grader text.", TEXT),
    ...failures([404, 503]),
  }),
  get("/s/{id}.svg", "sharePicture", "A share's picture", [ID, ...query("view", "theme")], drawn(400, 404, 503)),
  get(
    "/v1/plot.svg",
    "picture",
    "The picture of an input in the URL",
    [...REQUIRED_LISTS, ...query("view", "theme")],
    drawn(400, 503),
  ),
  get(
    "/",
    "page",
    "The page, with the statement's example or an input in the URL",
    query("s", "t", "page", "theme"),
    shown(400, 503),
  ),
  get("/embed", "embed", "The compact page for an iframe", query("s", "t", "theme"), shown(400, 503)),
  get("/embed/{id}", "shareEmbed", "A share's compact page", [ID, ...query("theme")], shown(400, 404, 503)),
  get("/docs", "reference", "This reference", [], cacheable("The page.", HTML)),
  get(
    "/openapi.json",
    "description",
    "This description in OpenAPI 3.1",
    [],
    cacheable("The document.", { "application/json": { schema: { type: "object" } } }),
  ),
  get("/healthz", "health", "Liveness", [], {
    200: reply("The Worker runs. Storage is not asked.", { "application/json": { schema: Health } }),
  }),
  get(
    "/assets/{file}",
    "asset",
    "The pages' own scripts and styles, whose names may change",
    [{ name: "file", in: "path", required: true, description: "As a page names it.", schema: { type: "string" } }],
    {
      ...cacheable("The file.", { "text/javascript": TEXT["text/plain"], "text/css": TEXT["text/plain"], ...SVG }),
      ...failures([404]),
    },
  ),
];
