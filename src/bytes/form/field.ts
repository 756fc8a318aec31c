import { RailroadError } from "../../core/error.ts";
import { type Chunks, drain } from "../chunks.ts";

export interface Field {
  name: string;
  /** A file's name. A browser sends an empty one for a file box that was left empty. */
  filename?: string | undefined;
  chunks: Chunks;
}

/** Pulls the next field, once the last has been read to its end. */
export type Fields = () => Promise<Field | undefined>;

/** A field that was read ahead: calling it gives the value, or throws the error that reading met. */
export type Outcome<T> = () => T;

/**
 * Reads a field to its end; `undefined` if it was not filled in. A fault in its content is held
 * back, since a later field may show that the form as a whole is wrong.
 */
export async function readField<T>(
  { filename, chunks }: Field,
  read: (chunks: Chunks) => Promise<T>,
): Promise<Outcome<T> | undefined> {
  let isFilled = Boolean(filename);
  let last: ReturnType<Chunks> = Promise.resolve(undefined);
  const watched: Chunks = async () => {
    // Pulls are chained, so that only one runs at a time, and none after one has failed.
    last = last.then(() => chunks());
    const chunk = await last;
    isFilled ||= chunk !== undefined && (filename === undefined ? !isBlank(chunk) : chunk.length > 0);
    return chunk;
  };
  const outcome = await read(watched).then(
    (value) => () => value,
    (error: unknown) => {
      if (!(error instanceof RailroadError) || error.code === "busy") throw error;
      return (): never => {
        throw error;
      };
    },
  );
  await drain(watched);
  return isFilled ? outcome : undefined;
}

function isBlank(chunk: Uint8Array): boolean {
  for (let at = 0; at < chunk.length; at++) if (chunk[at] > 0x20) return false;
  return true;
}
