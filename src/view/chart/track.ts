// Why each metre of track is there, for its colour.

import type { Explanation } from "../../solver/solve.ts";

/** `braking` is the track of a reader's own order; `track` is a best order's, where forced and joining are mixed. */
export type TrackColour = "brake" | "join" | "track" | "braking";

/** Cuts the braking from `exit` down to `entry` into parts by why each is there. */
export type TrackParts = (exit: number, entry: number) => { from: number; to: number; colour: TrackColour }[];

export const PLAIN_TRACK: TrackParts = (from, to) => (from > to ? [{ from, to, colour: "braking" }] : []);

/** Each ink's name in a legend, and the class that gives words its colour. */
export const TRACK_WORDS: Record<TrackColour, { name: string; style: string }> = {
  brake: { name: "forced track", style: "forced" },
  join: { name: "joining track", style: "joining" },
  track: { name: "track", style: "" },
  braking: { name: "track", style: "forced" },
};

/** How the best plan's tracks divide. A large input's bands are too coarse to tell one track's parts apart. */
export function trackPartsOf({ forced, joining, proof }: Explanation): TrackParts {
  const colour = joining === 0n ? "brake" : forced === 0n ? "join" : "track";
  if (!proof.detail) return (from, to) => (from > to ? [{ from, to, colour }] : []);
  return (exit, entry) => {
    const parts: ReturnType<TrackParts> = [];
    for (const band of proof.bands.filter(({ from, to }) => from >= entry && to <= exit).reverse()) {
      const [last, bandColour] = [parts.at(-1), band.joining > 0 ? "join" : "brake"] as const;
      if (last?.colour === bandColour) last.to = band.from;
      else parts.push({ from: band.to, to: band.from, colour: bandColour });
    }
    return parts;
  };
}
