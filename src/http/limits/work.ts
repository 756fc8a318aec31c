// What the service's own work costs, in the units of `WORK`, and how much of it may be done at the edge.

export const DRAWING_WORK = {
  /** A page with all its charts. */
  page: 2800,
  /** Each section, in each step of a page's walk that tries a join. */
  join: 28,
  /** Painting and packing a PNG card. */
  card: 100_000,
} as const;

/** Trying the classic mistakes on a wrong answer, for each section. */
export const MISTAKES_WORK = 200;

/** The most work that the edge does itself, sized for a new isolate's first request: see `npm run bench -- 7 edge`. */
export const WORKER_WORK_LIMIT = 5000;
