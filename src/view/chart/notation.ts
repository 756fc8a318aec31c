import type { LegendEntry } from "./shapes.ts";

/**
 * The colour, line style and legend text of each kind of line in the diagrams that explain the algorithm. The diagrams
 * share this table, so that a line looks the same in every step of the explanation.
 */
export const NOTATION = {
  section: ["section", "bold", "section"],
  closing: ["ink", "dashed", "closing section"],
  free: ["free", "dotted", "free climb"],
  brake: ["brake", "narrowBrakes", "forced track"],
  join: ["join", "narrowBrakes", "joining track"],
} satisfies Record<string, LegendEntry>;

/**
 * A change of speed between two sections. "free" is a rise, which needs no track. "brake" is braking that every order
 * of the sections needs. "join" is extra braking, without which the sections would not all connect into one ride.
 */
export type Move = "free" | "brake" | "join";
