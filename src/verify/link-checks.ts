// Checks that a running service stores shared links, serves them through its CDN cache, and links to its own address.

import { idOf } from "../core/id.ts";
import { grouped } from "../core/wording.ts";
import { toGraderText } from "../output/instance.ts";
import { Failure, REDEPLOY, SEE_LOGS } from "./failure.ts";
import { sweep } from "./reference-solver.ts";
import { type Check, countCachedResult, freshInput, type Outcome, poll, type Run } from "./run.ts";

const SAMPLE_QUERY = "s=1,4,5,6&t=7,3,8,6";

export async function checkShare(run: Run): Promise<Outcome> {
  const { root, client } = run;
  const { instance, sections } = freshInput({ n: 4, max: 999 });
  const allowedError = run.bindings?.includes("SHARES") ? undefined : "storage-unavailable";
  const { status, headers } = await client.send("/v1/shares", { body: toGraderText(instance), allowedError });
  if (status === 503) return ["absent", "SHARES is not bound, so only ?s=&t= links work"];
  countCachedResult(run, headers);
  run.shareId = await idOf(instance);
  const path = `/s/${run.shareId}`;
  if (headers.get("Location") !== root + path) throw wrongLink("the share's link", headers.get("Location"));

  const page = await poll(run.pollDelays, async () => {
    const response = await client.send(path, { allowedError: "not-found" });
    return response.status === 200 && response.text;
  });
  if (!page) throw new Failure("the stored share does not open", `Check the binding SHARES. ${SEE_LOGS}`);
  const title = `<title>${grouped(sweep(sections).answer)} m of track`;
  if (!page.includes(title)) throw new Failure("the share's page does not show its answer", REDEPLOY);
  if (!page.includes(`"${root}${path}.png`)) throw wrongLink("the share's page", baseUrlIn(page));

  const { bytes } = await client.send(`${path}.png`);
  const isCard = bytes.length > 24 && bytes.toString("latin1", 1, 4) === "PNG" && bytes.readUInt32BE(16) === 1200;
  if (!isCard) throw new Failure("the share's preview card is not a PNG 1200 pixels wide", REDEPLOY);
  return ["ok", "it opens, and so does its preview card"];
}

export function checkLimiter({ bindings }: Run): Outcome {
  if (bindings?.includes("SHARE_LIMITER")) return ["ok", "it is bound; its limit was not tested"];
  return ["absent", "SHARE_LIMITER is not bound, so anyone can store shares without limit"];
}

/**
 * Builds a check that requests `path` up to three times, and expects one response to come from a CDN cache. Cloudflare
 * reports a cache hit in the CF-Cache-Status header, and other caches with a positive Age header.
 */
export function checkCdnCache(what: string, path: string): Check {
  return async (run) => {
    let [status, isStorable] = ["", true];
    const isHit = await poll([0, run.pollDelays[0]], async () => {
      const { headers } = await run.client.send(`${path}?${SAMPLE_QUERY}`);
      status = headers.get("CF-Cache-Status") ?? (headers.has("Age") ? "MISS" : "");
      isStorable = !run.root.startsWith("http:") || headers.get("CDN-Cache-Control") !== "no-store";
      return /^(?:HIT|REVALIDATED|UPDATING)$/.test(status) || Number(headers.get("Age")) > 0;
    });
    run.hasCdnCache ||= isHit;
    if (isHit) return ["ok", `${what} came from the CDN cache`];
    if (!run.hasCdnCache && (!status || status === "DYNAMIC"))
      return ["absent", "there is no CDN cache, so every request runs the Worker"];
    if (!isStorable) return ["skipped", `${what} is cached only over https`];
    const advice = run.hasCdnCache
      ? "The CDN may not cache responses that have Vary: Host. Pages work, but every view runs the Worker."
      : "Check [cache] in wrangler.toml, and deploy again.";
    throw new Failure(`${what} was still ${status || "not cached"} the third time`, advice);
  };
}

export async function checkLinks({ root, client }: Run): Promise<Outcome> {
  const oembed = `/oembed?url=${encodeURIComponent(`${root}/?${SAMPLE_QUERY}`)}`;
  for (const path of ["/", "/openapi.json", "/railroad.mjs", oembed]) {
    const url = baseUrlIn((await client.send(path)).text);
    if (url?.replace(/\/$/, "") !== root) throw wrongLink(path.split("?")[0], url);
  }
  return ["ok", `they point to ${root}`];
}

/**
 * Extracts the base URL that the service has written into a response, so that it can be compared with the address under
 * test. The response is an HTML page, the downloadable command-line tool, oEmbed JSON or the OpenAPI document.
 */
function baseUrlIn(text: string): string | undefined {
  return /(?:data-root=|RAILROAD_URL=|"provider_url":|"servers":\[\{"url":)"([^"]*)/.exec(text)?.[1];
}

function wrongLink(where: string, url: string | null | undefined): Failure {
  const advice =
    "A cache has mixed up two hosts, or a proxy changes the request. Serve one host, or turn [cache] off in wrangler.toml.";
  return new Failure(`${where} points to ${url ?? "no address"}`, advice);
}
