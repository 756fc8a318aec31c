import { createExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { Hono } from "hono";
import { mount } from "hono/mount";
import { secureHeaders } from "hono/secure-headers";
import { describe, expect, test } from "vitest";
import { createApp } from "../../src/app.ts";
import { SAMPLE_ID, SAMPLE_QUERY, SAMPLE_TEXT } from "../support/coasters.ts";
import { ORIGIN, send, share } from "../support/requests.ts";

test("a linked page states its result in the title and in Open Graph", async () => {
  await share(SAMPLE_TEXT);
  for (const path of [`/s/${SAMPLE_ID}`, `/?${SAMPLE_QUERY}`]) {
    const { text } = await send(path);
    expect(text).toContain("<title>3 m of track for 4 sections");
    expect(text).toContain('property="og:title" content="3 m of track for 4 sections');
    expect(text).toContain(`property="og:url" content="${ORIGIN}${path.replace("&", "&amp;")}"`);
  }
});

test("a page shows the warnings about the lists in its URL", async () => {
  expect((await send("/?s=1,500,+2,500&t=3,200,+4,100")).text).toContain("may group the digits");
});

test.each(["/", "/embed?view=walk", "/hints", "/method", "/docs"])("%s takes one byte a character", async (path) => {
  const { status, text } = await send(path);
  expect([status, text.match(/[\u0100-\uffff]/g)]).toEqual([200, null]);
});

test("only a well-formed id is waited for", async () => {
  expect((await send(`/s/${SAMPLE_ID}`)).text).toContain("not visible yet");
  expect(await send("/s/abc")).toMatchObject({ status: 404, text: expect.stringContaining("does not open") });
});

const HOSTILE = encodeURIComponent("</textarea><x-y a=\"'>&\0\n\uffff");

test.each([
  [`/?s=1,${HOSTILE}&t=2,3`, "text/html"],
  [`/embed?s=${HOSTILE}`, "text/html"],
  [`/?theme=${HOSTILE}`, "text/html"],
  [`/v1/plot.svg?s=1,${HOSTILE}&t=1,2`, "image/svg+xml"],
  [`/v1/plot.svg?s=1&t=1&view=${HOSTILE}`, "image/svg+xml"],
])("a user's text stays text in %s", async (path, type) => {
  const { status, text, headers } = await send(path);
  expect([status, headers["content-type"].split(";")[0]]).toEqual([400, type]);
  expect(text).toContain("&lt;x-y a=&quot;&#39;&gt;&amp;");
  expect(text).not.toMatch(type === "text/html" ? /<x-y/ : /<x-y|\0|\uffff/);
});

test("a picture follows its theme and its view", async () => {
  const picture = async (query) => (await send(`/v1/plot.svg?${SAMPLE_QUERY}&${query}`)).text;
  expect(await picture("")).toMatch(/prefers-color-scheme[\s\S]*A best ride/);
  expect(await picture("theme=dark&view=proof")).toMatch(/card\{fill:#1b2029[\s\S]*A\+B 1 m/);
  expect(await picture("width=360")).toContain('viewBox="0 0 360 ');
  expect(await picture("theme=light")).not.toContain("#1b2029");
});

test.each([
  ["/", false],
  ["/docs", false],
  ["/healthz", false],
  ["/embed", true],
  ["/embed?s=0&t=0", true],
  [`/v1/plot.svg?${SAMPLE_QUERY}`, true],
])("%s has a strict policy; may be framed: %s", async (path, mayBeFramed) => {
  const { headers } = await send(path);
  expect(headers["content-security-policy"]).toContain("default-src 'none'");
  expect(headers["content-security-policy"]).not.toMatch(/script-src[^;]*unsafe/);
  expect(headers["content-security-policy"].includes("frame-ancestors")).toBe(!mayBeFramed);
  expect(headers).toMatchObject({
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "cross-origin",
  });
  expect(headers["x-frame-options"]).toBeUndefined();
});

test("mounted under a path and with no bindings, it solves, and its links keep the path", async () => {
  const host = new Hono().get("/", (c) => c.text("host")).route("/coaster", createApp());
  const solved = await host.request("/coaster/v1/solve", { method: "POST", body: SAMPLE_TEXT });
  expect([await solved.text(), solved.headers.get("X-Cache")]).toEqual(["3\n", "BYPASS"]);
  expect((await host.request("/coaster/v1/solve?s=0&t=1")).status).toBe(400);
  expect((await host.request("/")).headers.has("Content-Security-Policy")).toBe(false);

  const page = await (await host.request("/coaster")).text();
  const links = [...page.matchAll(/(?:href|src)="([^"#]+)"/g)].map(([, link]) => link);
  expect(links.length).toBeGreaterThan(4);
  for (const link of links)
    expect([link, (await host.request(link)).status]).toEqual([expect.stringContaining("/coaster"), 200]);
});

test.each(["", "/coaster", "/:team"])(
  "mounted at %j, it answers for its own paths and leaves all others alone",
  async (mount) => {
    const base = mount.replace(":team", "a");
    const host = new Hono().route(mount, createApp());
    for (const path of ["/later", "/robots.txt"]) host.get(mount + path, (c) => c.text("host"));
    host.post(`${mount}/docs`, (c) => c.text("host")).get(`${mount}/gone`, (c) => c.text("host", 404));
    const replies = async (...requests) => {
      const outcomes = requests.map(async ([path, method]) => {
        const { status, headers } = await host.request(base + path, { method });
        return [status, headers.has("Access-Control-Allow-Origin"), headers.has("Content-Security-Policy")];
      });
      return Promise.all(outcomes);
    };
    expect(await replies(["/later"], ["/robots.txt"], ["/docs", "POST"])).toEqual(Array(3).fill([200, false, false]));
    expect(await replies(["/"], ["/docs/"], ["/favicon.ico"])).toEqual(Array(3).fill([200, true, true]));
    expect(await replies(["/gone"], ["/nope"], ["/v1/solve", "DELETE"])).toEqual([
      [404, false, false],
      [404, base !== "", base !== ""],
      [405, true, true],
    ]);
  },
);

test.each(["/method", "/docs", "/hints"])("%s names itself in Open Graph", async (path) => {
  expect((await send(path)).text).toContain(`property="og:url" content="${ORIGIN}${path}"`);
});

test.each([SAMPLE_QUERY, `share=${SAMPLE_ID}`])("the method's link back keeps %s", async (query) => {
  const back = query === SAMPLE_QUERY ? `/?${query.replace("&", "&amp;")}&amp;` : `/s/${SAMPLE_ID}?`;
  expect((await send(`/method?${query}`)).text).toContain(`href="${back}step=arrows"`);
});

test.each(["/?", "/embed?", "/v1/plot.svg?"])("%sview=try has nothing of the answer in it", async (path) => {
  const [puzzle, solved] = await Promise.all(
    ["try", "ride"].map((view) => send(`${path}s=1,4000,5000&t=9000,4000,7777&view=${view}`)),
  );
  expect(solved.text).toMatch(/2,?777/);
  expect(puzzle.text).not.toMatch(/2,?777|\d (?:m )?forced|\d joining|join loops/);
});

test.each([
  ["step=loops", "Ride", ""],
  ["view=ride&step=loops", "Ride", ""],
  ["view=proof&step=loops", "Proof", "&view=proof"],
  ["view=walk", "Walkthrough", "&view=walk"],
  ["view=walk&step=loops", "Walkthrough", "&view=walk&step=loops"],
  ["view=try&step=loops", "Puzzle", "&view=try"],
])("with %s, the Share card's View is %s, and its link and iframe agree", async (query, view, linked) => {
  const text = (await send(`/?${SAMPLE_QUERY}&${query}`)).text.replaceAll(/&(?:amp;)+/g, "&");
  expect(text).toContain(`selected>${view}</option>`);
  expect(/id="snippet-link" readonly value="(.*?)"/.exec(text)[1]).toBe(`${ORIGIN}/?${SAMPLE_QUERY}${linked}`);
  expect(text).toContain(`${ORIGIN}/embed?${SAMPLE_QUERY}${linked}&quot;`);
});

test("view=proof adds the proof picture below the answer, and the page keeps its other parts", async () => {
  const parts = async (query) =>
    (await send(`/?${SAMPLE_QUERY}${query}`)).text.match(/id="answer"|The proof in one|class="play[ "]|id="why"/g);
  expect(await parts("")).toEqual(['id="answer"', 'class="play ', 'id="why"']);
  expect(await parts("&view=proof")).toEqual(['id="answer"', "The proof in one", 'class="play ', 'id="why"']);
});

test("the answer explains its two parts, and a key explains the tiles", async () => {
  const words = (await send("/")).text.replace(/<.*?>/g, "");
  expect(words).toContain("2 m forced to lose surplus speed + 1 m joining to link it all into one ride");
  expect(words).toContain("Tiles: section number,");
});

describe("in a host", () => {
  const post = (host, body = SAMPLE_TEXT) =>
    host.request("/coaster/v1/solve", { method: "POST", body }, env, createExecutionContext());
  const reading = (read) => new Hono().use((c, next) => read(c.req).then(next)).route("/coaster", createApp());

  test.each([SAMPLE_TEXT, SAMPLE_TEXT + " ".repeat(20_000)])(
    "that has read the body, Hono's copy is used: case %#",
    async (body) => {
      expect(
        await (
          await post(
            reading((request) => request.text()),
            body,
          )
        ).text(),
      ).toBe("3\n");
    },
  );

  test("that has read the body past Hono, the error says so", async () => {
    expect((await (await post(reading((request) => request.raw.text()))).json()).detail).toContain("has read the body");
  });

  test("the manual's ways with mount(), basePath() and secureHeaders() work", async () => {
    const inner = new Hono().basePath("/coaster").route("/", createApp());
    const host = new Hono()
      .use(secureHeaders({ overwrite: false, xFrameOptions: false }))
      .all("/coaster/*", mount(inner.fetch, { replaceRequest: false }));
    const embed = await host.request("/coaster/embed");
    expect([embed.headers.get("X-Frame-Options"), embed.headers.get("Cross-Origin-Resource-Policy")]).toEqual([
      null,
      "cross-origin",
    ]);
    expect((await host.request(/stylesheet" href="([^"]+)"/.exec(await embed.text())[1])).status).toBe(200);
    expect(await (await host.request("/coaster/railroad.mjs")).text()).toContain(
      'RAILROAD_URL="http://localhost/coaster"',
    );
  });
});
