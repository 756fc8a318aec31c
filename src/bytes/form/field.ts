import { RailroadError } from "../../core/error.ts";
import { type Chunks, drain } from "../chunks.ts";

export interface Field {
  name: string;
  /** The name of the uploaded file, if this form field is a file. Browsers send "" when no file was chosen. */
  filename?: string | undefined;
  chunks: Chunks;
}

/** Returns the next field of a form, or `undefined` after the last. The previous field must be fully read first. */
export type Fields = () => Promise<Field | undefined>;

/** A deferred result of parsing a form field. Calling it returns the parsed value, or throws the parse error. */
export type Outcome<T> = () => T;

/**
 * Parses one form field with `read`, and consumes the rest of the field. Returns `undefined` if the field is blank.
 * Otherwise returns a function that gives the parsed value or throws the parse error. The error is deferred because a
 * later field may reveal a more basic problem, such as a form with two inputs.
 */
export async function readField<T>(
  { filename, chunks }: Field,
  read: (chunks: Chunks) => Promise<T>,
): Promise<Outcome<T> | undefined> {
  let isFilled = Boolean(filename);
  let last: ReturnType<Chunks> = Promise.resolve(undefined);
  const watched: Chunks = async () => {
    // Read the form field's chunks strictly one after another, so that no read starts after an earlier one has failed.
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
