// Estimates of CPU cost, which decide whether a request runs in the Worker or is forwarded to a Durable Object. Costs
// are in work units, where one unit is the CPU time needed to parse one byte of plain input.

export const DRAWING_WORK = {
  /** The CPU time to render an HTML page with all its charts, as a multiple of the time to parse one input byte. */
  page: 3200,
  /**
   * The CPU time to draw one section in one of the diagrams that explain the algorithm step by step, as a multiple of
   * the time to parse one input byte. It is multiplied by the number of sections and the number of such diagrams.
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
 * The most CPU time that a request may use in the Cloudflare Worker, as a multiple of the time to parse one input byte.
 * A request that needs more is forwarded to a Durable Object. The value keeps even the first request after start-up
 * within the Free plan's 10 ms of CPU. To check that, run `npm run bench -- 7 edge`.
 */
export const WORKER_WORK_LIMIT = 5000;
