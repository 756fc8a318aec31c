// Writes a problem input as text in the contest grader's format, as JSON, or as a URL query string.

import { type Coaster, type Instance, toInstance } from "../core/instance.ts";
import { decimalPieces, joinPieces, type Pieces } from "./pieces.ts";

/**
 * The longest query string that a generated link may have, in characters. Workers accept URLs of 16 KB, but chat
 * programs and image proxies accept far less.
 */
const LONGEST_QUERY = 4000;

export function* graderText({ n, speeds }: Instance, flag?: 0 | 1): Pieces {
  yield flag === undefined ? `${n}\n` : `${n} ${flag}\n`;
  yield* decimalPieces(speeds, " \n");
  yield "\n";
}

/**
 * Writes an input in the contest's text format: the number of sections, and then one line per section. `flag` adds a
 * second number to the first line, as in the contest's own test files: 1 asks for the exact minimum track length, and 0
 * asks only whether it is zero. O(n).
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

/** Writes an input as a URL query string, such as `s=1,4&t=7,3`. */
export function listsQuery({ speeds }: Instance): string {
  const list = (side: number): string => joinPieces(decimalPieces(speeds.subarray(side), ",,", 2));
  return `s=${list(0)}&t=${list(1)}`;
}

/** Writes an input as a URL query string, or returns `undefined` if that would be too long for a link. */
export function shortQuery(instance: Instance): string | undefined {
  const query = instance.speeds.length * 2 <= LONGEST_QUERY ? listsQuery(instance) : undefined;
  return query && query.length <= LONGEST_QUERY ? query : undefined;
}
