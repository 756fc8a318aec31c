import type { Instance } from "../core/instance.ts";
import { excess } from "./excess.ts";

/** The n sections in riding order, and the n - 1 track lengths between them, in metres. */
export interface Plan {
  readonly order: Int32Array<ArrayBuffer>;
  readonly tracks: Int32Array<ArrayBuffer>;
}

/**
 * Given the order in which to ride the sections, works out the shortest braking track between each section and the next
 * that slows the train to the next one's entry limit. O(n).
 */
export function planFor({ speeds }: Instance, order: Int32Array<ArrayBuffer>): Plan {
  const tracks = new Int32Array(order.length - 1);
  layTracks(speeds, order, tracks);
  return { order, tracks };
}

function layTracks(speeds: Int32Array, order: Int32Array, tracks: Int32Array): void {
  for (let step = 0; step < tracks.length; step++) {
    tracks[step] = excess(speeds[2 * order[step] + 1], speeds[2 * order[step + 1]]);
  }
}
