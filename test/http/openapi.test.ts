import { env } from "cloudflare:workers";
import { Validator } from "@cfworker/json-schema";
import { beforeAll, expect, test } from "vitest";
import { PARAMETERS } from "../../src/http/request/parameters.ts";
import { service } from "../../src/http/router.ts";
import { SAMPLE, SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { failWith, kvLike, ORIGIN, send, share } from "../support/requests.ts";

const api = {};
beforeAll(async () => Object.assign(api, (await send("/openapi.json")).json));

const operations = () =>
  Object.entries(api.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
  );

/** Also refuses a member that a schema does not name. */
function errorsOf(schema, value) {
  const close = (_, part) => (part?.properties ? { ...part, additionalProperties: false } : part);
  return new Validator(
    JSON.parse(JSON.stringify({ ...schema, components: api.components }, close)),
    "2020-12",
  ).validate(value).errors;
}

async function expectDescribed(template, path, init = {}) {
  const reply = await send(path, init);
  const method = (init.method ?? (init.body === undefined ? "GET" : "POST")).toLowerCase();
  const described = api.paths[template][method].responses[reply.status];
  expect(described, `${method} ${path} gave ${reply.status}`).toBeDefined();
  if (reply.status === 304) return reply.status;
  const type = reply.headers["content-type"].split(";")[0];
  const hasText = Object.values(described.content).some((media) => media["x-also"] === type);
  const content = hasText ? { schema: { type: "string" } } : described.content[type];
  expect(content, `${path} gave ${reply.headers["content-type"]}`).toBeDefined();
  expect(errorsOf(content.schema, reply.json ?? reply.text)).toEqual([]);
  const missing = Object.keys(described.headers).filter(
    (name) => name !== "X-Warnings" && !(name.toLowerCase() in reply.headers),
  );
  expect(missing, path).toEqual([]);
  return reply.status;
}

test("it is OpenAPI 3.1, and has just the app's routes and parameters", () => {
  const asTemplate = (path) => path.replace(/:file\{.*\\(\.\w+)\}/, "{id}$1").replace(/:(\w+)/, "{$1}");
  const routes = service.routes
    .filter(({ method }) => method !== "ALL")
    .map(({ method, path }) => `${method.toLowerCase()} ${asTemplate(path)}`);
  expect([api.openapi, api.servers]).toEqual(["3.1.0", [{ url: ORIGIN }]]);
  expect(
    operations()
      .map(({ method, path }) => `${method} ${path}`)
      .sort(),
  ).toEqual(routes.sort());
  const named = operations().flatMap(({ operation }) =>
    operation.parameters.filter((parameter) => parameter.in === "query").map(({ name }) => name),
  );
  expect(new Set(named)).toEqual(new Set(Object.keys(PARAMETERS)));
});

test("every GET route's responses are as described: found, unchanged, missing and refused", async () => {
  await share(SAMPLE_TEXT);
  for (const { path } of operations().filter(({ method }) => method === "get")) {
    const url = (id) => `${path.replace("{id}", id).replace("{file}", "page.css")}?${SAMPLE_QUERY}&url=${ORIGIN}`;
    expect(await expectDescribed(path, url(SAMPLE_ID))).toBe(200);
    await expectDescribed(path, url(SAMPLE_ID), { headers: { "If-None-Match": "*" } });
    await expectDescribed(path, url(SAMPLE_ID), {
      bindings: { SHARES: kvLike(env.SHARES, { get: failWith("down") }) },
    });
    await expectDescribed(path, url("0".repeat(32)));
    for (const query of ["format=json", "format=text", "plan=true", "plan=x&theme=x&n=x"])
      await expectDescribed(path, `${url(SAMPLE_ID)}&${query}`);
  }
});

test("every upload's responses are as described", async () => {
  const claims = [{ answer: 4 }, { plan: { order: [0, 0, 1, 2] } }, { plan: { order: [0, 1, 2, 3] } }];
  const bodies = [
    SAMPLE_TEXT,
    "5 7\n",
    "x",
    "9999999\n",
    "%PDF-",
    ...claims.map((claim) => JSON.stringify({ input: SAMPLE, ...claim })),
  ];
  const troubles = [{}, { SHARES: undefined }, { SHARE_LIMITER: { limit: async () => ({ success: false }) } }];
  const statuses = new Set();
  for (const { path, method } of operations().filter(({ method }) => method !== "get")) {
    for (const [body, bindings] of bodies.flatMap((body) => troubles.map((trouble) => [body, trouble]))) {
      for (const query of ["", "?format=json&plan=true"])
        statuses.add(await expectDescribed(path, path + query, { method: method.toUpperCase(), body, bindings }));
    }
  }
  expect([...statuses].sort()).toEqual([200, 201, 400, 413, 415, 429, 503]);
});

test("a response that differs from its schema is noticed", async () => {
  const { json } = await send(`/v1/solve?${SAMPLE_QUERY}`);
  for (const strayed of [
    { ...json, answer: 3 },
    { ...json, extra: 1 },
  ]) {
    expect(errorsOf({ $ref: "#/components/schemas/Result" }, strayed)).not.toEqual([]);
  }
});

test("/docs shows every route, and refers to no other host", async () => {
  const { text } = await send("/docs");
  for (const path of Object.keys(api.paths)) expect(text).toContain(`<code>${path}</code>`);
  expect(text.replaceAll(ORIGIN, "")).not.toContain("://");
});
