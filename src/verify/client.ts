// The HTTP client of `npm run verify`. It sends requests only to the address under test, and retries temporary errors.

import { setTimeout as sleep } from "node:timers/promises";
import { Failure, networkFailure, type Retry, responseFailure } from "./failure.ts";

const TIMEOUT_MS = 60_000;

/** For each reason to retry a request, the milliseconds to wait before each retry. */
export type RetryDelays = Record<Retry, number[]>;

export interface BufferedResponse {
  status: number;
  headers: Headers;
  bytes: Buffer;
  text: string;
}

interface SendOptions {
  /** The body to POST. Without a body, the request is a GET. */
  body?: string;
  /** A Railroad error code, such as "not-found", whose response is returned to the caller instead of being thrown. */
  allowedError?: string | undefined;
  /** Inspects a successful response, and throws a `Failure` if it is wrong. A temporary failure causes a retry. */
  validate?(response: BufferedResponse): void;
}

/** Called before a failed request is retried, with the failure and the longest time that the retries can still take. */
type OnRetry = (failure: Failure, remainingMs: number) => void;

export class Client {
  requestCount = 0;
  readonly #root: string;
  readonly #delays: RetryDelays;
  readonly #onRetry: OnRetry;

  constructor(root: string, delays: RetryDelays, onRetry: OnRetry) {
    this.#root = root;
    this.#delays = structuredClone(delays);
    this.#onRetry = onRetry;
  }

  /** Sends a request, with retries after temporary errors. Throws a `Failure` if the last attempt does not succeed. */
  async send(path: string, options: SendOptions = {}): Promise<BufferedResponse> {
    // Each kind of temporary error has a list of delays, and each retry uses up one. Most lists are shared by all
    // requests, so that a mistyped URL does not make every request wait. A Durable Object can fail on any request, so
    // each request gets a fresh copy of the list for that error.
    const remaining = { ...this.#delays, durableObject: [...this.#delays.durableObject] };
    for (;;) {
      try {
        return await this.#sendOnce(path, options);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        const delays = error.retry ? remaining[error.retry] : [];
        if (delays.length === 0) throw error;
        this.#onRetry(
          error,
          delays.reduce((sum, delay) => sum + delay),
        );
        await sleep(delays.shift());
      }
    }
  }

  async #sendOnce(path: string, { body, allowedError, validate }: SendOptions): Promise<BufferedResponse> {
    this.requestCount++;
    const response = await fetchBuffered(this.#root + path, body).catch((error: Error) => {
      throw networkFailure(error);
    });
    const { status, headers, text } = response;
    if (status >= 300 && headers.get("X-Error-Code") !== allowedError) throw responseFailure(status, headers, text);
    validate?.(response);
    return response;
  }
}

async function fetchBuffered(url: string, body: string | undefined): Promise<BufferedResponse> {
  const response = await fetch(url, {
    method: body === undefined ? "GET" : "POST",
    body: body ?? null,
    headers: { "User-Agent": "railroad-verify" },
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
}
