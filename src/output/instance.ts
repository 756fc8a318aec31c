// An instance as grader text, as JSON and as a URL's query.

import { type Coaster, type Instance, toInstance } from "../core/instance.ts";
import { decimalPieces, joinPieces, type Pieces } from "./pieces.ts";

/** The longest query in a link. Workers take 16 KB of URL, but chat programs and image proxies take far less. */
const LONGEST_QUERY = 4000;

export function* graderText({ n, speeds }: Instance, flag?: 0 | 1): Pieces {
  yield flag === undefined ? `${n}\n` : `${n} ${flag}\n`;
  yield* decimalPieces(speeds, " \n");
  yield "\n";
}

/**
 * What the sample grader reads. With `flag`, line 1 is as in the contest's own files. O(n).
 *
 * @example
 * toGraderText({ s: [1, 4], t: [7, 3] }); // "2\n1 7\n4 3\n"
 */
export function toGraderText(coaster: Coaster, flag?: 0 | 1): string {
  return joinPieces(graderText(toInstance(coaster), flag));
}

export function* instanceJson({ n, speeds }: Instance): Pieces {
  yield `{"n":${n},"s":[`;
  yield* decimalPieces(speeds, ",,", 2);
  yield '],"t":[';
  yield* decimalPieces(speeds.subarray(1), ",,", 2);
  yield "]}\n";
}

/** An input as a query: `s=1,4&t=7,3`. */
export function listsQuery({ speeds }: Instance): string {
  const list = (side: number): string => joinPieces(decimalPieces(speeds.subarray(side), ",,", 2));
  return `s=${list(0)}&t=${list(1)}`;
}

/** The query, if it is short enough to pass around. */
export function shortQuery(instance: Instance): string | undefined {
  const query = instance.speeds.length * 2 <= LONGEST_QUERY ? listsQuery(instance) : undefined;
  return query && query.length <= LONGEST_QUERY ? query : undefined;
}
