// What the service's own work costs, in the units of `WORK`, and how much of it may be done at the edge.

export const DRAWING = {
  /** A page with all its charts. */
  page: 6000,
  /** Each step of a page's walk that tries a join. */
  join: 300,
  /** Painting and packing a PNG card. */
  card: 100_000,
} as const;

/** Trying the classic mistakes on a wrong answer, for each section. */
export const MISTAKES_WORK = 200;

/** The most work that the edge does itself. `npm run bench -- 7 edge` shows what the dearest such request costs. */
export const EDGE_WORK = 9000;
