import type { LegendEntry } from "./shapes.ts";

/**
 * The colour, line style and legend text of each thing that the proof's diagrams draw. Every diagram takes them from
 * this table, so that nothing changes its look between two steps of the walkthrough.
 */
export const NOTATION = {
  section: ["section", "bold", "section"],
  closing: ["ink", "dashed", "closing section"],
  free: ["free", "dotted", "free climb"],
  brake: ["brake", "narrowBrakes", "forced track"],
  join: ["join", "narrowBrakes", "joining track"],
} satisfies Record<string, LegendEntry>;

/** A change of speed between two sections: a free climb, forced track or joining track. */
export type Move = "free" | "brake" | "join";
