// Why no plan is shorter, in a size fit to draw: where on the speed axis each metre is spent. O(n).

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { findGroup } from "./groups.ts";
import { CHOSEN, type Loops, PAID } from "./joining.ts";

/** A stretch of the speed axis, and the metres of braking inside it. */
export interface Band {
  from: number;
  to: number;
  forced: number;
  joining: number;
}

/** A paid swap: the stretch of speeds that it brakes across, and the two loops that it joins. */
export interface Join {
  from: number;
  to: number;
  loops: [number, number];
}

export interface Proof {
  /** How many loops are left once every free swap is made. */
  loopCount: number;
  /** From slowest to fastest. With `detail`, a band ends at every speed; without, all are as wide. */
  bands: Band[];
  /** Up to `DETAILED_SECTIONS`: each loop's sections, where n is the closing one, and the joins. */
  detail?: { loops: number[][]; joins: Join[] };
}

export const DETAILED_SECTIONS = 16;
const SUMMARY_BANDS = 40;

/** Reads loops whose free swaps are chosen and not yet made. */
export function describeProof(instance: Instance, loops: Loops, sections: Int32Array): Proof {
  const { ranks, owners, swaps } = loops;
  const limitAt = (rank: number): number => (rank === instance.n ? LIMITS.speed : limitOf(instance, sections[rank]));
  const exitAt = (rank: number): number => (owners[rank] === instance.n ? 1 : exitOf(instance, sections[owners[rank]]));

  const isDetailed = instance.n <= DETAILED_SECTIONS;
  const edges = isDetailed
    ? [...new Set([1, ...instance.speeds])].sort((a, b) => a - b)
    : evenEdges(Math.max(limitAt(instance.n - 1), exitAt(instance.n)));
  const forced = new Spread(edges);
  const joining = new Spread(edges);
  const joins: RankedJoin[] = [];
  let loopCount = 1;

  for (let rank = 0; rank < ranks; rank++) {
    const [limit, exit] = [limitAt(rank), exitAt(rank)];
    if (exit > limit) forced.add(limit, exit);
    if ((swaps[rank] & (PAID | CHOSEN)) !== (PAID | CHOSEN)) continue;
    const [from, to] = [Math.max(limit, exit), Math.min(limitAt(rank + 1), exitAt(rank + 1))];
    joining.add(from, to);
    loopCount++;
    if (isDetailed) joins.push({ from, to, rank });
  }

  const [forcedMetres, joiningMetres] = [forced.metres(), joining.metres()];
  const bands = edges
    .slice(1)
    .map((to, band) => ({ from: edges[band], to, forced: forcedMetres[band], joining: joiningMetres[band] }));
  return isDetailed ? { loopCount, bands, detail: describeLoops(loops, sections, joins) } : { loopCount, bands };
}

interface RankedJoin {
  from: number;
  to: number;
  rank: number;
}

function describeLoops(
  { ranks, parents }: Loops,
  sections: Int32Array,
  joins: RankedJoin[],
): NonNullable<Proof["detail"]> {
  const groups = Array.from({ length: ranks }, (_, rank) => findGroup(parents, rank));
  const roots = [...new Set(groups)];
  const loopAt = (rank: number): number => roots.indexOf(groups[rank]);
  return {
    loops: roots.map((root) => [...sections].filter((_, rank) => groups[rank] === root)),
    joins: joins.map(({ from, to, rank }) => ({ from, to, loops: [loopAt(rank), loopAt(rank + 1)] })),
  };
}

function evenEdges(fastest: number): number[] {
  const width = Math.ceil((fastest - 1) / SUMMARY_BANDS);
  const edges = [];
  for (let edge = 1; edge < fastest; edge += width) edges.push(edge);
  return [...edges, fastest];
}

/**
 * Shares stretches of speed out among bands. Stretches come in rising order of both ends, so each
 * end has a cursor. No sum passes n × 10^9 < 2^53, so doubles are exact.
 */
class Spread {
  readonly #edges: number[];
  readonly #partial: Float64Array;
  /** Stretches that start in a band, less those that end in it. */
  readonly #opened: Float64Array;
  #fromBand = 0;
  #toBand = 0;

  constructor(edges: number[]) {
    this.#edges = edges;
    this.#partial = new Float64Array(edges.length - 1);
    this.#opened = new Float64Array(edges.length - 1);
  }

  add(from: number, to: number): void {
    this.#fromBand = this.#mark(from, this.#fromBand, 1);
    this.#toBand = this.#mark(to, this.#toBand, -1);
  }

  metres(): number[] {
    let open = 0;
    return Array.from(this.#partial, (partial, band) => {
      const metres = partial + open * (this.#edges[band + 1] - this.#edges[band]);
      open += this.#opened[band];
      return metres;
    });
  }

  #mark(speed: number, cursor: number, sign: number): number {
    let band = cursor;
    while (this.#edges[band + 1] < speed) band++;
    this.#partial[band] += sign * (this.#edges[band + 1] - speed);
    this.#opened[band] += sign;
    return band;
  }
}
