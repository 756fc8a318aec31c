// The OpenAPI description of every route. A test compares this list with the app's real routes and responses.

import type { RouteConfig } from "@hono/zod-openapi";
import {
  type Content,
  cacheable,
  failures,
  filesForm,
  HTML,
  ID,
  INPUT_BODY,
  jsonOrText,
  type Parameter,
  PNG,
  problemOrText,
  query,
  reply,
  required,
  SVG,
  TEXT,
  UPLOAD_FAILURES,
} from "./parts.ts";
import { CheckRequest, Health, Judgement, Lists, Oembed, Result, Share, UnsharedProblem } from "./schemas.ts";

const SOLVED = reply(
  "The result. As text, it is the answer on one line. A plan adds a line for the order and a line for the track lengths.",
  jsonOrText(Result),
  "X-Cache",
  "X-Input-Id",
  "X-Warnings",
);

const SCRIPT: Content = { "text/javascript": TEXT["text/plain"] };

const LISTS = required("s", "t");
const PAGE = query("flag", "view", "step", "page", "theme");
const EMBED = query("flag", "view", "step", "theme");
const PICTURE = query("view", "theme", "width");
const CARD = query("view", "theme");

/** Describes a GET route for the OpenAPI document. If `path` contains `{id}`, the `id` path parameter is added. */
function get(
  path: string,
  operationId: string,
  summary: string,
  parameters: Parameter[],
  responses: RouteConfig["responses"],
): RouteConfig {
  const inPath = path.includes("{id}") ? [ID] : [];
  return { method: "get", path, operationId, summary, parameters: [...inPath, ...parameters], responses };
}

/**
 * Builds the OpenAPI description of a GET route that renders an input as an HTML page or a picture. Its errors are
 * pages or pictures too. A 404 is listed only if the route looks up a stored input by `{id}`.
 */
function drawn(content: Content, path: string, id: string, summary: string, parameters: Parameter[]): RouteConfig {
  return get(path, id, summary, parameters, {
    ...cacheable(content === HTML ? "The page." : "The picture. Errors are returned as pictures too.", content),
    ...failures(path.includes("{id}") ? [400, 404, 503] : [400, 503], content),
  });
}

/** Builds the OpenAPI description of a GET route that takes no parameters and returns a static page or file. */
function fixed(content: Content, path: string, id: string, summary: string): RouteConfig {
  return get(path, id, summary, [], cacheable(content === HTML ? "The page." : "The file.", content));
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

const shareBody: RouteConfig = {
  method: "post",
  path: "/v1/shares",
  operationId: "share",
  summary: "Store an input and get its link",
  description: "A stored input is called a share. Anyone with the link can read it, and it does not expire.",
  parameters: query("plan", "format"),
  request: INPUT_BODY,
  responses: {
    201: reply(
      "The input is stored. In a text response, the link is the last line.",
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
  get("/v1/solve", "solveLists", "Solve an input in the URL", [...LISTS, ...query("plan", "format")], {
    200: SOLVED,
    ...failures([400, 503]),
  }),
  get("/v1/results/{id}", "cachedResult", "Fetch a cached result without uploading again", query("format"), {
    200: reply("The result, with no plan.", jsonOrText(Result), "X-Cache", "X-Input-Id"),
    ...failures([400, 404]),
  }),
  {
    method: "post",
    path: "/v1/check",
    operationId: "check",
    summary: "Check an answer or a plan",
    parameters: query("subtask", "format"),
    request: {
      body: {
        required: true,
        description:
          "JSON, or a form with the files `input` and `output`. The output may start with the line of 32 hex digits that the contest's grader prints.",
        content: { "application/json": { schema: CheckRequest }, "multipart/form-data": filesForm("input", "output") },
      },
    },
    responses: {
      200: reply("The verdict, whether the answer and plan are right or wrong.", jsonOrText(Judgement), "X-Warnings"),
      ...failures(UPLOAD_FAILURES),
    },
  },
  get(
    "/v1/generate",
    "generate",
    "Generate a seeded test",
    // API clients that are generated from the OpenAPI document parse every response as JSON, but this route (the test
    // generator) returns text by default. So the document calls `format` required, which makes their users choose one.
    [...query("family", "n", "seed", "max", "subtask", "header"), ...required("format")],
    {
      ...cacheable(
        "The test, which is grader text if `format` is omitted. The same parameters give the same bytes in every release.",
        jsonOrText(Lists),
      ),
      ...failures([400, 503]),
    },
  ),
  shareBody,
  { ...shareBody, method: "put", operationId: "sharePut", summary: "The same as POST, for curl -T" },
  drawn(HTML, "/s/{id}", "sharePage", "A share's page", PAGE),
  get("/s/{id}.json", "shareResult", "A share's result", query("plan"), {
    ...cacheable("The result.", { "application/json": { schema: Result } }),
    ...failures([400, 404, 503]),
  }),
  get("/s/{id}.txt", "shareText", "A share's input", [], {
    ...cacheable("Grader text.", TEXT),
    ...failures([404, 503]),
  }),
  drawn(SVG, "/s/{id}.svg", "sharePicture", "A share's picture", PICTURE),
  drawn(PNG, "/s/{id}.png", "shareCard", "A share's preview card, 1200 by 630 pixels", CARD),
  drawn(SVG, "/v1/plot.svg", "picture", "The picture of an input in the URL", [...LISTS, ...PICTURE]),
  drawn(PNG, "/v1/plot.png", "card", "The preview card of an input in the URL", [...LISTS, ...CARD]),
  drawn(HTML, "/", "page", "The main page, showing the input in the URL or the problem statement's example", [
    ...query("s", "t"),
    ...PAGE,
  ]),
  drawn(HTML, "/embed", "embed", "The compact page for an iframe", [...query("s", "t"), ...EMBED]),
  drawn(HTML, "/embed/{id}", "shareEmbed", "A share's compact page for an iframe", EMBED),
  fixed(SCRIPT, "/embed.js", "embedScript", "A script that resizes a site's embeds and matches them to its dark mode"),
  get(
    "/oembed",
    "oembed",
    "The oEmbed endpoint, which turns a link into an iframe",
    [...required("url"), ...query("maxwidth", "maxheight")],
    {
      ...cacheable("The iframe.", { "application/json": { schema: Oembed } }),
      ...failures([400, 404, 501]),
    },
  ),
  get(
    "/method",
    "method",
    "The algorithm, its proof and its code, with a link back to the given input",
    query("s", "t", "share", "flag"),
    cacheable("The page.", HTML),
  ),
  fixed(HTML, "/hints", "hints", "The problem, with hints to reveal one at a time"),
  fixed(SCRIPT, "/railroad.mjs", "command", "The command-line tool as one file, for Node 20 or later"),
  fixed(TEXT, "/robots.txt", "robots", "The rules for web crawlers"),
  fixed({ "image/x-icon": TEXT["text/plain"] }, "/favicon.ico", "favicon", "The icon"),
  fixed(PNG, "/apple-touch-icon.png", "touchIcon", "The icon for a home screen"),
  fixed(HTML, "/docs", "reference", "This reference"),
  fixed(
    { "application/json": { schema: { type: "object" } } },
    "/openapi.json",
    "description",
    "This description in OpenAPI 3.1",
  ),
  get("/healthz", "health", "Health check", [], {
    200: reply(
      "The Worker is running. Storage is not checked.",
      { "application/json": { schema: Health } },
      "X-Bindings",
      "X-Build",
    ),
  }),
  get(
    "/assets/{file}",
    "asset",
    "The pages' own scripts and styles, whose names may change",
    [
      {
        name: "file",
        in: "path",
        required: true,
        description: "The file name that a page links to.",
        schema: { type: "string" },
      },
    ],
    {
      ...cacheable("The file.", { ...SCRIPT, "text/css": TEXT["text/plain"], ...SVG }),
      ...failures([404]),
    },
  ),
];
