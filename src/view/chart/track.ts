// Chooses the colours of the braking track in a chart of a ride. The colour shows why the track is there: "forced"
// track sheds speed that every order of the sections must lose, and "joining" track is the extra needed to connect all
// the sections into one ride.

import type { Explanation } from "../../solver/solve.ts";

/**
 * The name of the colour for a piece of braking track. In a best ride, "brake" marks braking that every order of the
 * sections needs, "join" marks the extra needed to connect them all into one ride, and "track" may be a mix of both. In
 * an order that the user chose, all track has the colour "braking".
 */
export type TrackColour = "brake" | "join" | "track" | "braking";

/**
 * A function that splits the braking from speed `exit` down to speed `entry` into speed ranges, each with its colour.
 */
export type TrackParts = (exit: number, entry: number) => { from: number; to: number; colour: TrackColour }[];

export const PLAIN_TRACK: TrackParts = (from, to) => (from > to ? [{ from, to, colour: "braking" }] : []);

/** For each colour of track, its name in a chart's legend, and the CSS class that gives text the same colour. */
export const TRACK_WORDS: Record<TrackColour, { name: string; style: string }> = {
  brake: { name: "forced track", style: "forced" },
  join: { name: "joining track", style: "joining" },
  track: { name: "track", style: "" },
  braking: { name: "track", style: "forced" },
};

/**
 * Returns a function that splits a braking track of the best ride into coloured parts: braking that every order needs,
 * and the extra needed to connect all sections into one ride. For a large input the solver does not report enough
 * detail to tell them apart, so all the track gets one colour.
 */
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
