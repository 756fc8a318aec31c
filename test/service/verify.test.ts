// `npm run verify`, against `npm start` and against services that are wrong in one way each.

import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { createServer as createTcpServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getCACertificates, setDefaultCACertificates, TLSSocket } from "node:tls";
import { afterAll, expect, inject, onTestFinished, test } from "vitest";
import { BUILD_ID } from "#built";
import { verify } from "../../src/verify/verify.ts";
import { startWorkerd } from "../bench/workerd.ts";
import { run } from "../support/run.ts";

const server = await startWorkerd(inject("workers"), ["railroad"]);
afterAll(server.stop);

/** Uploads of this size go to a Durable Object as full-size ones do. The first test below sends those. */
const QUICK = { delays: { deploy: [50, 50], certificate: [50, 50, 50], durableObject: [50] }, n: 10_000 };

async function verifyAt(address) {
  const lines = [];
  const isOk = await verify(address, (line) => lines.push(line), QUICK);
  return { isOk, report: lines.join("\n"), failed: lines.filter((line) => line.startsWith("FAILED")) };
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "railroad-verify-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A request handler that forwards to the real Worker. It adds `headers`, and lets `alter` change each response. */
function proxyTo(headers, alter = () => {}) {
  return (asked, out) => {
    const options = { method: asked.method, headers: { ...asked.headers, ...headers } };
    const onward = request(server.urls.railroad + asked.url, options, async (answer) => {
      const { "content-length": _, "transfer-encoding": __, ...rest } = answer.headers;
      const reply = { status: answer.statusCode, headers: rest, body: Buffer.concat(await answer.toArray()) };
      Object.assign(reply, alter(asked, reply));
      out.writeHead(reply.status, reply.headers).end(reply.body);
    });
    asked.pipe(onward);
  };
}

async function verifyThrough(headers, alter) {
  const proxy = createServer(proxyTo(headers, alter)).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  return verifyAt(`http://127.0.0.1:${proxy.address().port}/`);
}

const npmVerify = (...args) => run("npm", ["run", "--silent", "verify", "--", ...args]);
const isLarge = ({ headers }) => headers["content-length"] > 1e5;
const foreign = (status, body, headers = {}) => ({ status, headers, body });
const withHeaders = (more) => (_, reply) => ({ headers: { ...reply.headers, ...more } });
const at = (pattern, alter) => (asked, reply) => (pattern.test(asked.url) ? alter(asked, reply) : undefined);
const replacing = (from, to) => (_, reply) => ({ body: String(reply.body).replaceAll(from, to) });

test("npm start passes, with no CDN cache", async () => {
  const { code, stdout } = await npmVerify(inject("origin"));
  expect(stdout.match(/^\w+(?= {2})/gm).join(" "), stdout).toBe("ok ok ok ok ok ok ok ok ok absent absent ok");
  expect(stdout).toContain("cannot prove the CPU limits");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/0 failed, in [34]\d requests\. Stored: .*results.*share/)]);
});

test("there is no default address, and a dead one fails once", async () => {
  expect(await npmVerify()).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("https://HOST") });
  const dead = createServer().listen(0, "127.0.0.1");
  await once(dead, "listening");
  const { port } = dead.address();
  await once(dead.close(), "close");
  const { code, stdout } = await npmVerify(`http://127.0.0.1:${port}`);
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/no response[\s\S]*1 failed, in 1 requests\. Stored: nothing/),
  ]);
});

test("missing bindings are absent, and no failure", async () => {
  const { isOk, report } = await verifyThrough({ "X-Heavy": "none", "X-Kv": "none" });
  expect([isOk, report.match(/^absent/gm).length], report).toEqual([true, 6]);
  expect(report).toContain("Stored: nothing");
});

test("a CDN cache that hits is reported", async () => {
  const { isOk, report } = await verifyThrough({}, withHeaders({ "cf-cache-status": "HIT" }));
  expect([isOk, report.match(/came from the CDN cache/g).length], report).toEqual([true, 2]);
});

/** Alters only the first so many responses that `alter` would. */
function atFirst(times, alter) {
  let left = times;
  return (asked, reply) => {
    const altered = alter(asked, reply);
    return altered && left-- > 0 ? altered : undefined;
  };
}
const onLarge = (alter) => (asked, reply) => isLarge(asked) && alter(asked, reply);

test.each([
  ["a new address", atFirst(2, () => foreign(404, "error code: 1042")), /waiting +the build.*1042/],
  [
    "a 404 after the first response",
    atFirst(
      1,
      at(/solve/, () => foreign(404, "Not found")),
    ),
    /waiting +the sample.*404/,
  ],
  ["the old build", atFirst(2, withHeaders({ "x-build": "old" })), /waiting +the build.*"old"/],
  [
    "a Durable Object's old build",
    atFirst(2, at(/\?plan=true/, withHeaders({ "x-build": "old" }))),
    /waiting +Durable Objects.*"old"/,
  ],
  [
    "a lost upload",
    atFirst(
      1,
      onLarge(() => foreign(503, "", { "x-error-code": "busy" })),
    ),
    /waiting.*503 busy/,
  ],
  ["an upload left to the Worker", atFirst(1, onLarge(withHeaders({ "x-ran-at": "edge" }))), /waiting.*in the Worker/],
])("%s is waited out, and reported", async (_, alter, line) => {
  const { isOk, report } = await verifyThrough({}, alter);
  expect([isOk, report]).toEqual([true, expect.stringMatching(line)]);
});

test("Durable Objects that run another build, in another process, fail although the Worker is up to date", async () => {
  const oldBuild = temporaryFolder();
  cpSync(inject("workers"), oldBuild, { recursive: true });
  const script = join(oldBuild, "worker.js");
  writeFileSync(script, readFileSync(script, "utf8").replaceAll(BUILD_ID, "0123456789ab"));
  const objects = await startWorkerd(oldBuild, ["railroad"], { servesObjects: true });
  onTestFinished(objects.stop);
  const worker = await startWorkerd(inject("workers"), ["railroad"], {
    objectsAt: new URL(objects.urls["debug-port"]).host,
  });
  onTestFinished(worker.stop);
  const { report, failed } = await verifyAt(worker.urls.railroad);
  expect(report).toMatch(/^ok +the build/);
  expect(failed[0]).toMatch(/a Durable Object runs the build "0123456789ab".*code_update_strategy/);
});

/** Makes a self-signed certificate, which this process trusts until the test ends. */
async function trustedCertificate(altName) {
  const [key, cert] = ["key.pem", "cert.pem"].map((file) => join(temporaryFolder(), file));
  const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=${altName}`;
  expect(await run("openssl", [...flags.split(" "), "-keyout", key, "-out", cert])).toMatchObject({ code: 0 });
  const trusted = getCACertificates();
  setDefaultCACertificates([...trusted, readFileSync(cert, "utf8")]);
  onTestFinished(() => setDefaultCACertificates(trusted));
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

const acceptTls = (socket, credentials) =>
  new TLSSocket(socket, { isServer: true, ...credentials }).on("error", () => {});

/** Serves the real Worker over TLS on loopback, except that `failHandshake` gets the first `times` connections. */
async function verifyOverTls(times, failHandshake) {
  const secure = createHttpsServer(await trustedCertificate("IP:127.0.0.1"), proxyTo({ "X-Forwarded-Proto": "https" }));
  let connections = 0;
  const front = createTcpServer((socket) =>
    connections++ < times ? failHandshake(socket) : secure.emit("connection", socket),
  );
  await once(front.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => front.close());
  return verifyAt(`https://127.0.0.1:${front.address().port}`);
}

test.each([
  ["has no certificate", () => (socket) => acceptTls(socket, {})],
  ["closes the connection", () => (socket) => socket.once("data", () => socket.end())],
  [
    "has another host's certificate",
    async () => {
      const other = await trustedCertificate("DNS:other.test");
      return (socket) => acceptTls(socket, other);
    },
  ],
])("a TLS server that %s is waited for, and then the certificate is blamed", async (_, setUp) => {
  const failHandshake = await setUp();
  const recovered = await verifyOverTls(3, failHandshake);
  expect([recovered.isOk, recovered.report]).toEqual([
    true,
    expect.stringMatching(/^waiting.*TLS handshake failed.*\nok /),
  ]);
  const { report } = await verifyOverTls(4, failHandshake);
  expect(report).toMatch(/FAILED.*The certificate may not be ready[\s\S]*1 failed, in 4 requests/);
});

test("an https address of a plain HTTP server is not waited for", async () => {
  const { report } = await verifyAt(server.urls.railroad.replace("http:", "https:"));
  expect(report).toMatch(/^FAILED.*Check the address[\s\S]*1 failed, in 1 requests/);
});

test("storage that refuses writes fails, whatever an earlier run has stored", async () => {
  expect((await verifyThrough({})).isOk).toBe(true);
  expect((await verifyThrough({ "X-Kv": "full" })).failed.at(-1)).toMatch(/a share.*storage-unavailable/);
});

/** As over https, with a cache that keeps nothing that has Vary. */
const refusingVary = (asked, reply) =>
  withHeaders({ "cf-cache-status": reply.headers.vary ? "MISS" : "HIT", "cdn-cache-control": "max-age=9" })(
    asked,
    reply,
  );

const OVERRUN = /error 1102, a CPU.*Workers Paid/;
const HTML_1102 = '<h1>Error <span class="cf-error-code">1102</span></h1>';

test.each([
  ["a wrong sample", {}, at(/format=text$/, replacing(/^3$/gm, "4")), /the sample.*"4", and should be 3/],
  ["a wrong answer", {}, at(/plan=false/, replacing(/^\d/g, "9$&")), /as text.*should be/],
  ["a wrong plan", {}, at(/plan=true/, replacing(/ \d+ /g, " 0 ")), /a plan.*not an optimal ride/],
  ["1102 as text", {}, (asked) => isLarge(asked) && foreign(503, "error code: 1102"), OVERRUN],
  ["1102 as a page", {}, (asked) => isLarge(asked) && foreign(503, HTML_1102), OVERRUN],
  ["1101", {}, (asked) => isLarge(asked) && foreign(500, "error code: 1101"), /1101, an uncaught/],
  ["another 503", {}, (asked) => isLarge(asked) && foreign(503, "Ray 1102"), /status 503, not from Railroad/],
  ["a redirect", {}, () => foreign(301, "", { location: "/elsewhere" }), /a redirect to \/elsewhere/],
  ["a failing Durable Object", { "X-Fault": "throws at once" }, undefined, /as text.*HEAVY is bound, but/],
  ["a cache that keeps nothing", { "X-Kv": "empty" }, undefined, /result cache.*never hit/],
  ["a lost share", {}, at(/^\/s\//, () => foreign(404, "", { "x-error-code": "not-found" })), /does not open/],
  ["a broken card", {}, at(/\.png/, () => ({ body: "" })), /a share.*not a PNG/],
  ["a cache that never hits", {}, withHeaders({ "cf-cache-status": "MISS" }), /picture.*still MISS/],
  ["a cache that keeps no page", {}, refusingVary, /page was still MISS.*Vary: Host/],
  ["another build", {}, withHeaders({ "x-build": "0123" }), /build "0123", and this checkout is \w{12}/],
  ["a build with no name", {}, at(/healthz/, () => foreign(200, "", { "x-bindings": "" })), /an older build/],
  ["an address that stays unknown", {}, () => foreign(404, "error code: 1042"), /1042, no Worker/],
  ["a challenge", {}, () => foreign(403, "Just a moment", { "cf-mitigated": "challenge" }), /a Cloudflare challenge/],
  ["another scheme", {}, at(/mjs/, replacing("http:", "https:")), /links.*railroad\.mjs points to https:/],
  ["another host", {}, at(/openapi/, replacing("127.0.0.1", "other.test")), /links.*points to http:\/\/other\.test/],
])("%s fails", async (_, headers, alter, line) => {
  const { isOk, failed, report } = await verifyThrough(headers, alter);
  expect([isOk, failed[0]], report).toEqual([false, expect.stringMatching(line)]);
});
