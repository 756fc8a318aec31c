// Explains a failed request to the person who runs `npm run verify`: what happened, and what to do about it.

/**
 * Why a healthy service might fail a request for a while, which decides how long the request is retried.
 *
 * - `deploy`: a new deploy or a new KV value has not reached every data centre yet.
 * - `certificate`: the TLS certificate of a new workers.dev subdomain has not been issued yet.
 * - `durableObject`: a Durable Object failed during one request.
 */
export type Retry = "deploy" | "certificate" | "durableObject";

/** The error that fails a check. It carries `advice` for the user, and `retry` if the problem may be temporary. */
export class Failure extends Error {
  readonly advice: string;
  readonly retry: Retry | undefined;

  constructor(message: string, advice: string, retry?: Retry) {
    super(message);
    this.advice = advice;
    this.retry = retry;
  }
}

export const SEE_LOGS = "Run `npx wrangler tail` and verify again. docs/deploying.md explains the log events.";
export const REDEPLOY =
  "Deploy this checkout again. If that changes nothing, a proxy is changing the requests or responses.";

/** Explanations of the error pages that Cloudflare sends in place of the Worker's response, by their error number. */
const CLOUDFLARE_ERRORS: Record<string, [meaning: string, advice: string, retry?: Retry]> = {
  1102: [
    "a CPU or memory overrun",
    "Check that wrangler.toml binds HEAVY. If it does, this plan's limit is too low: move to Workers Paid.",
    // Cloudflare's "CPU limit exceeded" error is retried, because its cause can be temporary. When the Durable Object
    // that normally solves large uploads fails, the Worker solves them itself, and may exceed the Free plan's limit.
    "durableObject",
  ],
  1042: ["no Worker at this address yet", "Check the address, or wait a few minutes after a first deploy.", "deploy"],
  1101: ["an uncaught exception", SEE_LOGS],
  1027: ["the Free plan's daily request quota is used up", "Wait until midnight UTC, or move to Workers Paid."],
};

/** Explains an error response or a redirect, whether it came from Railroad, from Cloudflare or from another server. */
export function responseFailure(status: number, headers: Headers, text: string): Failure {
  const code = headers.get("X-Error-Code");
  if (code) return new Failure(`${status} ${code}`, SEE_LOGS, code === "busy" ? "durableObject" : undefined);
  if (headers.get("CF-Mitigated") === "challenge") {
    const advice =
      "Only a browser can pass a challenge, so API clients will fail too. Turn it off for this host, in the zone's Security settings.";
    return new Failure("a Cloudflare challenge blocks access to the service", advice);
  }
  const number = /(?:error[ _]code"?:?|cf-error-code">)\s*(1\d{3})\b/i.exec(text)?.[1];
  const cloudflare = number ?? (/Worker exceeded resource limits/i.test(text) ? 1102 : undefined);
  if (cloudflare) {
    const [meaning, advice, retry] = CLOUDFLARE_ERRORS[cloudflare] ?? [
      "a blocked request",
      "Look it up in Cloudflare's 1xxx errors.",
    ];
    return new Failure(`Cloudflare's error ${cloudflare}, ${meaning}`, advice, retry);
  }
  if (headers.has("Location") && status < 400) {
    return new Failure(
      `a redirect to ${headers.get("Location")}`,
      "Redirects are not followed. Give the final address.",
    );
  }
  const advice = "Check the address, and any proxy in front of the service.";
  return new Failure(`status ${status}, not from Railroad`, advice, status === 404 ? "deploy" : undefined);
}

/**
 * The codes of network errors that are worth a retry. The connection is closed when a Durable Object fails during an
 * upload, and a host name is not found until its new DNS record has spread.
 */
const TEMPORARY_CODES: Record<string, Retry> = {
  EPIPE: "durableObject",
  ECONNRESET: "durableObject",
  UND_ERR_SOCKET: "durableObject",
  ENOTFOUND: "deploy",
};

/**
 * Matches Node's error for a server that has no TLS certificate for the requested host name. Such a server sends a TLS
 * alert, presents another host's certificate, or closes the connection during the handshake.
 */
const NO_CERTIFICATE =
  /^ERR_SSL_.*_(?:ALERT|UNRECOGNIZED_NAME)|^ERR_TLS_CERT_ALTNAME_INVALID|before secure TLS connection/;

const CERTIFICATE_ADVICE =
  "The certificate may not be ready: a new workers.dev subdomain takes some minutes to get one. Try again later, and check the address if this persists.";

/** Explains an error that `fetch` threw because no HTTP response arrived. */
export function networkFailure(error: Error): Failure {
  const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
  const reason = typeof code === "string" ? code : message;
  if (NO_CERTIFICATE.test(`${code} ${message}`)) {
    return new Failure(`the TLS handshake failed (${reason})`, CERTIFICATE_ADVICE, "certificate");
  }
  return new Failure(`no response (${reason})`, "Check the address.", TEMPORARY_CODES[reason]);
}
