// Estimates of CPU cost, which decide whether a request runs in the Worker or is forwarded to a Durable Object. Costs
// are in work units, where one unit is the CPU time needed to parse one byte of plain input.

export const DRAWING_WORK = {
  /** The CPU time to render an HTML page with all its charts, as a multiple of the time to parse one input byte. */
  page: 3200,
  /**
   * The CPU time to draw one section in one diagram of the page's step-by-step explanation, as a multiple of the time
   * to parse one input byte. Each step that tries to join two closed loops of sections has a diagram of every section.
   */
  join: 90,
  /** The CPU time to make the PNG image for a link preview, as a multiple of the time to parse one input byte. */
  card: 100_000,
} as const;

/**
 * The CPU time, per section of the input, to test whether a well-known mistake in the algorithm explains a user's wrong
 * answer. It is a multiple of the time to parse one input byte.
 */
export const MISTAKES_WORK = 200;

/**
 * The most CPU time that a request may use in the Worker, as a multiple of the time to parse one input byte. A request
 * that needs more is forwarded to a Durable Object. The value lets even the first request after start-up fit in the 10
 * ms of Cloudflare's Free plan. `npm run bench -- 7 edge` times the most expensive requests under the limit.
 */
export const WORKER_WORK_LIMIT = 5000;
