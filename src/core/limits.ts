const MIB = 1024 * 1024;

/** Every limit on an input, for the service, the library and the command alike. */
export const LIMITS = {
  sections: 2_000_000,
  speed: 1_000_000_000,
  /** Counted after decompression. */
  bodyBytes: 64 * MIB,
  /** For what has to be held whole: a form's lists `s` and `t`. */
  bufferedBytes: 16 * MIB,
  /** For a notation that is only ever pasted. */
  pastedBytes: 8 * MIB,
  /** Out of every layer of gzip in one body, together. */
  unpackedBytes: 96 * MIB,
  /** By which gzip data may pass twice what it unpacks to. Empty blocks are dear to unpack. */
  gzipOverheadBytes: 2 * MIB,
  /** Characters that the scans leave to the careful reader, with a toll for each line or token. */
  irregularCharacters: 12_000_000,
  formFields: 10_000,
  jsonDepth: 64,
} as const;

export const SUBTASKS = [1, 2, 3, 4] as const;
export type Subtask = (typeof SUBTASKS)[number];

/** The fewest sections in any subtask. */
export const SUBTASK_MIN_SECTIONS = 2;
export const SUBTASK_MAX_SECTIONS: Record<Subtask, number> = { 1: 8, 2: 16, 3: 200_000, 4: 200_000 };
export const SUBTASK_POINTS: Record<Subtask, number> = { 1: 11, 2: 23, 3: 30, 4: 36 };

/** The subtasks whose limits an input of `n` sections meets. */
export function subtasksFor(n: number): Subtask[] {
  return SUBTASKS.filter((subtask) => n >= SUBTASK_MIN_SECTIONS && n <= SUBTASK_MAX_SECTIONS[subtask]);
}

export function isSpeed(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= LIMITS.speed;
}
