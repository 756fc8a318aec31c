import { bodyTooLarge, RailroadError } from "./error.ts";
import { LIMITS } from "./limits.ts";
import { type Meter, UNMETERED, WORK } from "./meter.ts";
import { grouped } from "./wording.ts";

/** An upper bound on the cost, counted in characters, of parsing one JSON record that is split across two chunks. */
const SPLIT_RECORD_COST = 4096;

/**
 * The fixed cost of each kind of item that the parsers' slow path handles, on top of the item's length. Costs are
 * counted in characters, and an upload is rejected when their sum passes `LIMITS.irregularCharacters`.
 */
export const COSTS = {
  formField: 200,
  partHeader: 16,
  line: 12,
  cell: 5,
  jsonToken: 4,
  listItem: 8,
  // The costs from here on apply to pasted code and to transposed tables.
  transposedCell: 10,
  spelledNumber: 10,
  list: 2,
  key: 4,
  name: 8,
} as const;

/**
 * Limits the CPU time that parsing one upload can use. A limit on the body's size is not enough, so this also counts
 * the bytes that gzip decompresses and the characters that need the parsers' slow path.
 */
export class ReadQuota {
  readonly meter: Meter;
  #slowPathCharacters = 0;
  #unpacked = 0;

  constructor(meter: Meter = UNMETERED) {
    this.meter = meter;
  }

  /**
   * Records that the parser's slow path is about to process `characters` more. Throws if the total is over the limit.
   */
  chargeSlowPath(characters: number): void {
    this.meter.spend?.(characters * WORK.slowPathCharacter);
    this.#slowPathCharacters += characters;
    if (this.#slowPathCharacters <= LIMITS.irregularCharacters) return;
    const found = `The input has over ${grouped(LIMITS.irregularCharacters)} characters that are not ordinary rows or records`;
    throw new RailroadError("body-too-large", `${found}, which is the limit. Send just s and t, in plain digits.`);
  }

  /**
   * Gives back the parsing cost of one JSON record that was split across two network chunks, and so missed the fast
   * path. Without the refund, whether an upload fits the limit would depend on how it was chunked.
   */
  refundSplitRecord(): void {
    this.#slowPathCharacters -= SPLIT_RECORD_COST;
  }

  /** Gives back most of the parsing cost of a comment, since its text is skipped and not parsed. */
  refundComment(characters: number): void {
    this.#slowPathCharacters -= characters - (characters >> 3);
  }

  chargeUnpacked(bytes: number): void {
    this.meter.spend?.(bytes * WORK.byte);
    this.#unpacked += bytes;
    if (this.#unpacked > LIMITS.unpackedBytes)
      throw bodyTooLarge(LIMITS.unpackedBytes, "the limit for all of its decompressed data together");
  }
}
