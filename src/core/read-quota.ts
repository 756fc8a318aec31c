import { bodyTooLarge, RailroadError } from "./error.ts";
import { LIMITS } from "./limits.ts";
import { type Meter, UNMETERED, WORK } from "./meter.ts";
import { grouped } from "./wording.ts";

/**
 * A JSON record that is split between two network chunks needs the slower parsing code, whose use is limited per
 * upload. That is not the sender's fault, so each chunk adds this many characters to the upload's allowance.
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
  // The entries from here on are the parsing overheads, counted in characters, for input that is pasted as source code
  // or as a transposed table (one column per section instead of one row).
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
   * Lets an upload use a little more slow parsing, and is called for each network chunk of JSON. A record that is split
   * between two chunks needs the slow parser, so without this, whether an upload is rejected as too slow to parse would
   * depend on how the network divided it.
   */
  refundSplitRecord(): void {
    this.#slowPathCharacters -= SPLIT_RECORD_COST;
  }

  /**
   * Takes seven eighths of a comment's length off the upload's count of slowly parsed characters, which is limited. A
   * comment in the input is only skipped, so it takes far less CPU time than text that is parsed.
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
