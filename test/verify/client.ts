// Requests to the one address under test. A reply that is not the expected kind becomes a failure with advice.

import { setTimeout as sleep } from "node:timers/promises";

const TIMEOUT_MS = 60_000;

/** Ends a check. `advice` says what to do about it. `passes` is set if a good service may fail so for a moment. */
export class Failure extends Error {
  constructor(seen, advice, passes = undefined) {
    super(seen);
    this.advice = advice;
    this.passes = passes;
  }
}

export const SEE_LOGS = "Run `npx wrangler tail` and verify again: docs/deploying.md lists the events.";

/** By the number on Cloudflare's own error page. */
const CLOUDFLARE_ERRORS = {
  1102: [
    "a CPU or memory overrun",
    "Check that wrangler.toml binds HEAVY. If it does, this plan's limit is too low: move to Workers Paid.",
    // An object that fails leaves its upload to the edge, which the Free plan cuts off.
    "once",
  ],
  1042: ["no Worker at this address yet", "Check the address, or wait a few minutes after a first deploy.", "soon"],
  1101: ["an uncaught exception", SEE_LOGS],
  1027: ["the Free plan's daily requests are spent", "Wait until midnight UTC, or move to Workers Paid."],
};

function failureOf({ status, headers, text }) {
  const code = headers.get("X-Error-Code");
  if (code) return new Failure(`${status} ${code}`, SEE_LOGS, code === "busy" ? "once" : undefined);
  if (headers.get("CF-Mitigated") === "challenge") {
    const advice =
      "Only a browser can pass it, so no API client can. Turn it off for this host, in the zone's Security settings.";
    return new Failure("a Cloudflare challenge stands in front of the service", advice);
  }
  const number = /(?:error[ _]code"?:?|cf-error-code">)\s*(1\d{3})\b/i.exec(text)?.[1];
  const cloudflare = number ?? (/Worker exceeded resource limits/i.test(text) ? 1102 : undefined);
  if (cloudflare) {
    const [meaning, ...rest] = CLOUDFLARE_ERRORS[cloudflare] ?? [
      "a refusal",
      "Look it up in Cloudflare's 1xxx errors.",
    ];
    return new Failure(`Cloudflare's error ${cloudflare}, ${meaning}`, ...rest);
  }
  if (headers.has("Location") && status < 400) {
    return new Failure(`a redirect to ${headers.get("Location")}`, "No redirect is followed. Give the final address.");
  }
  const advice = "Check the address, and what stands in front of it.";
  return new Failure(`status ${status}, not from Railroad`, advice, status === 404 ? "soon" : undefined);
}

/** How a connection ends when an object fails during an upload, and how a name that is not yet known does. */
const PASSING_CODES = { EPIPE: "once", ECONNRESET: "once", UND_ERR_SOCKET: "once", ENOTFOUND: "soon" };

/** `waits` are the pauses before each try, in milliseconds. */
export function clientFor(root, waits) {
  // The whole run shares one set of waits for a deploy to spread, so a wrong address fails in the end.
  const deployWaits = waits.slice(1);
  const attempt = async (path, { body, allowed, objection = () => undefined }) => {
    client.count++;
    const reply = await exchange(root + path, body).catch((error) => {
      const reason = error.cause?.code ?? error.cause?.message ?? error.message;
      throw new Failure(`no reply (${reason})`, "Check the address.", PASSING_CODES[reason]);
    });
    const isAllowed = allowed !== undefined && reply.headers.get("X-Error-Code") === allowed;
    const failure = reply.status >= 300 && !isAllowed ? failureOf(reply) : objection(reply);
    if (failure) throw failure;
    return reply;
  };
  const client = {
    count: 0,
    /** What failed, and was then tried again. */
    retried: [],
    /**
     * Throws on any status but a 2xx, unless the reply has the error code `allowed`; and throws the Failure that
     * `objection` finds in a reply. A failure that may pass is waited out first.
     */
    async send(path, options = {}) {
      // The second try waits longer than the edge's first pause after an overload.
      const left = { soon: deployWaits, once: [waits[2]] };
      for (;;) {
        try {
          return await attempt(path, options);
        } catch (error) {
          const ms = left[error.passes]?.shift();
          if (ms === undefined) throw error;
          client.retried.push(error.message);
          await sleep(ms);
        }
      }
    },
  };
  return client;
}

async function exchange(url, body) {
  const response = await fetch(url, {
    method: body === undefined ? "GET" : "POST",
    body,
    headers: { "User-Agent": "railroad-verify" },
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
}
