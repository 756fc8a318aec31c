import { bodyTooLarge, RailroadError } from "./error.ts";
import { LIMITS } from "./limits.ts";
import { type Meter, UNMETERED, WORK } from "./meter.ts";
import { grouped } from "./wording.ts";

/** A record that a chunk's end has cut costs the careful reader less than this. */
const CUT_CHARACTERS = 4096;

/** What each thing costs the careful reader, however short it is, in characters of `LIMITS.irregularCharacters`. */
export const COSTS = {
  formField: 200,
  partHeader: 16,
  line: 12,
  cell: 5,
  jsonToken: 4,
  listItem: 8,
  // The rest are in pasted notations.
  sidewaysCell: 10,
  spelledNumber: 10,
  list: 2,
  key: 4,
  name: 8,
} as const;

/** Bounds the two parts of reading whose cost a body's length does not: unpacking, and the careful reader. */
export class ReadQuota {
  readonly meter: Meter;
  #irregular = 0;
  #unpacked = 0;

  constructor(meter: Meter = UNMETERED) {
    this.meter = meter;
  }

  /** Called before the careful reader takes `characters` more. */
  chargeSlowPath(characters: number): void {
    this.meter.spend?.(characters * WORK.slowPathCharacter);
    this.#irregular += characters;
    if (this.#irregular <= LIMITS.irregularCharacters) return;
    const found = `The input has over ${grouped(LIMITS.irregularCharacters)} characters that are not ordinary rows or records`;
    throw new RailroadError("body-too-large", `${found}, which is the limit. Send just s and t, in plain digits.`);
  }

  /** Refunds a record that a chunk's end has cut, so that the quota does not depend on how the body arrives. */
  refundSplitRecord(): void {
    this.#irregular -= CUT_CHARACTERS;
  }

  chargeUnpacked(bytes: number): void {
    this.meter.spend?.(bytes * WORK.byte);
    this.#unpacked += bytes;
    if (this.#unpacked > LIMITS.unpackedBytes) throw bodyTooLarge(LIMITS.unpackedBytes, "the limit for all its gzip");
  }
}
