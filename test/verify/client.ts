// Requests to the one address under test. A reply that is not the expected kind becomes a failure with advice.

const TIMEOUT_MS = 60_000;

/** Ends a check. `advice` says what to do about it. */
export class Failure extends Error {
  constructor(seen, advice) {
    super(seen);
    this.advice = advice;
  }
}

export const SEE_LOGS = "Run `npx wrangler tail` and verify again: docs/deploying.md lists the events.";

/** By the number on Cloudflare's own error page. */
const CLOUDFLARE_ERRORS = {
  1102: [
    "a CPU or memory overrun",
    "Check that wrangler.toml binds HEAVY. If it does, this plan's limit is too low: move to Workers Paid.",
  ],
  1101: ["an uncaught exception", SEE_LOGS],
  1027: ["the Free plan's daily requests are spent", "Wait until midnight UTC, or move to Workers Paid."],
};

function failureOf({ status, headers, text }) {
  const code = headers.get("X-Error-Code");
  if (code) return new Failure(`${status} ${code}`, SEE_LOGS);
  const number = /(?:error[ _]code"?:?|cf-error-code">)\s*(1\d{3})\b/i.exec(text)?.[1];
  const cloudflare = number ?? (/Worker exceeded resource limits/i.test(text) ? 1102 : undefined);
  if (cloudflare) {
    const [meaning, advice] = CLOUDFLARE_ERRORS[cloudflare] ?? ["a refusal", "Look it up in Cloudflare's 1xxx errors."];
    return new Failure(`Cloudflare's error ${cloudflare}, ${meaning}`, advice);
  }
  if (headers.has("Location") && status < 400) {
    return new Failure(`a redirect to ${headers.get("Location")}`, "No redirect is followed. Give the final address.");
  }
  return new Failure(`status ${status}, not from Railroad`, "Check the address, and what stands in front of it.");
}

export function clientFor(root) {
  const client = {
    count: 0,
    /** Throws on any status but a 2xx, unless the reply has the error code `allowed`. */
    async send(path, body = undefined, allowed = undefined) {
      client.count++;
      const reply = await exchange(root + path, body).catch((error) => {
        const reason = error.cause?.code ?? error.cause?.message ?? error.message;
        throw new Failure(`no reply (${reason})`, "Check the address. A new deploy can take a minute to answer.");
      });
      const isAllowed = allowed !== undefined && reply.headers.get("X-Error-Code") === allowed;
      if (reply.status >= 300 && !isAllowed) throw failureOf(reply);
      return reply;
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
