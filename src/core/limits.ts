const MIB = 1024 * 1024;

/** The limits on an input's size. The service, the library and the command all enforce the same ones. */
export const LIMITS = {
  sections: 2_000_000,
  speed: 1_000_000_000,
  /** The largest request body or file, in bytes after decompression. */
  bodyBytes: 64 * MIB,
  /** The most bytes of a form's `s` and `t` fields. They have a lower limit because they are buffered, not streamed. */
  bufferedBytes: 16 * MIB,
  /** The most bytes of an input that is pasted source code, Markdown, or a table with one section per column. */
  pastedBytes: 8 * MIB,
  /** The most bytes that one body may decompress to, summed over all layers if gzip is nested. */
  unpackedBytes: 96 * MIB,
  /**
   * Gzip data is refused once its size exceeds twice its decompressed size by this many bytes. This stops a body made
   * of empty gzip blocks, which take CPU time and produce no output.
   */
  gzipOverheadBytes: 2 * MIB,
  /**
   * The most characters of one input that the parsers' slow path may process. The slow path handles whatever is not an
   * ordinary row or record. Each line or token is also charged a fixed number of characters.
   */
  irregularCharacters: 12_000_000,
  formFields: 10_000,
  jsonDepth: 64,
} as const;

export const SUBTASKS = [1, 2, 3, 4] as const;
export type Subtask = (typeof SUBTASKS)[number];

/** The smallest number of sections that the contest allows, which is the same in all four subtasks. */
export const SUBTASK_MIN_SECTIONS = 2;
export const SUBTASK_MAX_SECTIONS: Record<Subtask, number> = { 1: 8, 2: 16, 3: 200_000, 4: 200_000 };
export const SUBTASK_POINTS: Record<Subtask, number> = { 1: 11, 2: 23, 3: 30, 4: 36 };

/** Returns the contest's subtasks whose size limits allow an input of `n` sections. */
export function subtasksFor(n: number): Subtask[] {
  return SUBTASKS.filter((subtask) => n >= SUBTASK_MIN_SECTIONS && n <= SUBTASK_MAX_SECTIONS[subtask]);
}

export function isSpeed(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= LIMITS.speed;
}
