const MIB = 1024 * 1024;

/** Every limit on an input, for the service, the library and the command alike. */
export const LIMITS = {
  sections: 2_000_000,
  speed: 1_000_000_000,
  /** A body's size, counted after decompression. */
  bodyBytes: 64 * MIB,
  /** The size of what has to be held whole: a form's lists `s` and `t`. */
  bufferedBytes: 16 * MIB,
  /** The size of pasted code, Markdown or a sideways table. */
  pastedBytes: 8 * MIB,
  /** The bytes that all the layers of gzip in one body may unpack to, together. */
  unpackedBytes: 96 * MIB,
  /** How far gzip data may exceed twice what it unpacks to. Empty blocks cost time and give nothing. */
  gzipOverheadBytes: 2 * MIB,
  /** Characters that the scans may leave to the careful reader. Each line or token counts as some more. */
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
