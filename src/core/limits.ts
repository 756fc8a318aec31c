const MIB = 1024 * 1024;

/** The limits on an input's size. The service, the library and the command all enforce the same ones. */
export const LIMITS = {
  sections: 2_000_000,
  speed: 1_000_000_000,
  /** The largest request body or file, in bytes after decompression. */
  bodyBytes: 64 * MIB,
  /**
   * The most bytes of a submitted form's `s` and `t` fields (the entry limits and exit speeds). It is lower than the
   * limit on a request body, because these fields are held in memory whole instead of being streamed.
   */
  bufferedBytes: 16 * MIB,
  /**
   * The size limit, in bytes, for an input that is pasted as source code, as Markdown, or as a sideways table (one
   * column per section instead of one row).
   */
  pastedBytes: 8 * MIB,
  /** The most bytes that one body may decompress to, summed over all layers if gzip is nested. */
  unpackedBytes: 96 * MIB,
  /**
   * Stops an upload made of empty gzip blocks, which take CPU time and produce no output. Gzip data is refused once its
   * compressed size is more than twice its decompressed size plus this many bytes.
   */
  gzipOverheadBytes: 2 * MIB,
  /**
   * The most characters of an input that may be anything other than plain rows of numbers or plain JSON records. Such
   * text is slow to parse, so this limit protects the server's CPU time. Each line or token counts as a few extra
   * characters.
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
