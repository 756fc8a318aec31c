// Estimates of CPU cost, which decide whether a request runs in the Worker or is forwarded to a Durable Object. Costs
// are in work units, where one unit is the CPU time needed to parse one byte of plain input.

export const DRAWING_WORK = {
  /** The CPU cost of rendering an HTML page with all its charts, in work units (one unit parses one input byte). */
  page: 3200,
  /**
   * The extra CPU cost of a page's walkthrough, which redraws every section each time that it tries to join two loops.
   * The cost is per section and per join, in work units (one unit parses one input byte).
   */
  join: 90,
  /** The CPU cost of drawing and compressing a PNG link preview, in work units (one unit parses one input byte). */
  card: 100_000,
} as const;

/**
 * The CPU cost, per section of the input, of testing whether a known mistake explains a user's wrong answer. It is in
 * work units (one unit parses one input byte).
 */
export const MISTAKES_WORK = 200;

/**
 * A request that needs more CPU than this is forwarded from the Worker to a Durable Object. It is in work units (one
 * unit parses one input byte), and is chosen so that even a new isolate's first request fits in the Free plan's 10 ms.
 * `npm run bench -- 7 edge` measures the most expensive requests that stay under it.
 */
export const WORKER_WORK_LIMIT = 5000;
