import { bodyTooLarge, RailroadError } from "./error.ts";
import { LIMITS } from "./limits.ts";
import { type Meter, UNMETERED, WORK } from "./meter.ts";
import { grouped } from "./wording.ts";

/**
 * To save CPU time, an upload may send only a limited number of characters through the slow, general JSON parser. A
 * record that the network splits between two chunks needs that parser through no fault of the sender, so the limit is
 * raised by this many characters for each chunk.
 */
const SPLIT_RECORD_COST = 4096;

/**
 * Unusually formatted input is slow to parse, so an upload may have only `LIMITS.irregularCharacters` characters of it.
 * Each line, cell or other item also takes time however short it is, so it counts as this many extra characters.
 */
export const COSTS = {
  formField: 200,
  partHeader: 16,
  line: 12,
  cell: 5,
  jsonToken: 4,
  listItem: 8,
  // The remaining costs are for input pasted as source code, or as a table with one column per section. A cost of 10
  // means that parsing one such item uses as much of the request's parsing allowance as 10 characters do.
  transposedCell: 10,
  spelledNumber: 10,
  list: 2,
  key: 4,
  name: 8,
} as const;

/**
 * Limits the CPU time that parsing one upload can use. A small body can still be slow to read, so this counts the bytes
 * that gzip decompresses, and the characters of unusually formatted text, which need slower parsing code.
 */
export class ReadQuota {
  readonly meter: Meter;
  #slowPathCharacters = 0;
  #unpacked = 0;

  constructor(meter: Meter = UNMETERED) {
    this.meter = meter;
  }

  /**
   * Counts `characters` of unusually formatted input, which the parser is about to read with its slower code. Throws if
   * the upload's total is over the limit that protects the server's CPU time.
   */
  chargeSlowPath(characters: number): void {
    this.meter.spend?.(characters * WORK.slowPathCharacter);
    this.#slowPathCharacters += characters;
    if (this.#slowPathCharacters <= LIMITS.irregularCharacters) return;
    const found = `The input has over ${grouped(LIMITS.irregularCharacters)} characters that are not ordinary rows or records`;
    throw new RailroadError("body-too-large", `${found}, which is the limit. Send just s and t, in plain digits.`);
  }

  /**
   * Raises the limit on how much of an upload may go through the slow, general JSON parser, once per network chunk. A
   * record that is split between two chunks needs that parser, and an upload must not be rejected just because of how
   * the network divided it.
   */
  refundSplitRecord(): void {
    this.#slowPathCharacters -= SPLIT_RECORD_COST;
  }

  /**
   * Makes a comment in the uploaded input count for only an eighth of its length towards the limit on text that is slow
   * to parse. A comment is only skipped, so it takes far less CPU time than other text.
   */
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
