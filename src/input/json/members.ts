// Matches the keys of a JSON object to its known members in any letter case, since Go and C# capitalize keys by
// default.

import { RailroadError } from "../../core/error.ts";
import { IGNORED, type Locate, type ObjectShape, type Shape } from "./shape.ts";

export interface KnownMembers {
  /** The schema of each known member of the JSON object, by its key in lower case. */
  shapes: ReadonlyMap<string, Shape>;
  /** Called at the end of a JSON object. `has(key)` says whether it had that key, which is passed in lower case. */
  close(has: (key: string) => boolean): void;
  /**
   * Lets the caller warn about an ignored JSON key. It receives the key's path, such as the misspelled `plan.track`,
   * and the keys that are valid in that object.
   */
  onIgnored?: ((path: string, known: Iterable<string>) => void) | undefined;
}

/** Returns the path and line of the member `key` of the JSON object that the parser is in. */
export function locateMember(locate: Locate, key: string): ReturnType<Locate> {
  const { path, line } = locate();
  return { path: path ? `${path}.${key}` : key, line };
}

/** Reads a JSON object in which all spellings of a key are equal, so `answer` next to `Answer` is a duplicate. */
export function caseInsensitiveObject({ shapes, close, onIgnored }: KnownMembers, locate: Locate): ObjectShape {
  const seen = new Set<string>();
  return {
    member(written) {
      const key = written.toLowerCase();
      const shape = shapes.get(key);
      if (seen.has(key)) throw givenTwice(locate, key);
      if (shape) seen.add(key);
      else onIgnored?.(locateMember(locate, written).path, shapes.keys());
      return shape ?? IGNORED;
    },
    close: () => close((key) => seen.has(key)),
  };
}

/**
 * Lists the JSON keys that conflict with each key. An input gives its speeds in only one way: as the two lists `s` and
 * `t`, as a list of `sections`, or nested under `input`.
 */
const ALTERNATIVES: Record<string, string[] | undefined> = {
  s: ["sections"],
  t: ["sections"],
  sections: ["s", "t"],
  input: ["s", "t", "sections"],
};

/**
 * A JSON key such as `S` or `input`, which is used only if the object does not give its speeds under `s` and `t` or
 * `sections`. An error in the key's value is saved here, and is thrown only if the key is used.
 */
interface Fallback {
  written: string;
  error?: RailroadError;
}

/**
 * Reads a JSON object that holds speeds, preferring the keys `s`, `t` and `sections`. Capitalized keys and the key
 * `input` are used only if those do not give all the speeds, because a `T` next to `s` and `t` may be something else,
 * such as a time. Errors in their values are therefore deferred until the object ends.
 */
export function lowerCaseFirstObject({ shapes, close, onIgnored }: KnownMembers, locate: Locate): ObjectShape {
  const exact = new Set<string>();
  const fallbacks = new Map<string, Fallback>();
  const ignore = (written: string): Shape => {
    onIgnored?.(locateMember(locate, written).path, shapes.keys());
    return IGNORED;
  };

  const fallbackShape = (key: string, written: string, shape: Shape): Shape => {
    const earlier = fallbacks.get(key);
    if (earlier) {
      earlier.error ??= givenTwice(locate, key);
      return ignore(written);
    }
    const fallback: Fallback = { written };
    fallbacks.set(key, fallback);
    // Ignore a JSON key such as `S` if the object has already given its speeds under a preferred key such as `s`.
    // Parsing it would overwrite those speeds, because all keys store their values in the same array.
    if (exact.has(key) || ALTERNATIVES[key]?.some((other) => exact.has(other))) return IGNORED;
    const onError = (error: RailroadError): void => {
      fallback.error = error;
    };
    return { ...shape, onError };
  };

  return {
    member(written) {
      const key = written.toLowerCase();
      const shape = shapes.get(key);
      if (!shape) return ignore(written);
      if (written !== key || key === "input") return fallbackShape(key, written, shape);
      if (exact.has(key)) throw givenTwice(locate, key);
      exact.add(key);
      return shape;
    },
    close() {
      const isComplete = exact.has("sections") || (exact.has("s") && exact.has("t"));
      const has = (key: string): boolean => exact.has(key) || (!isComplete && fallbacks.has(key));
      for (const [key, { written, error }] of fallbacks) {
        // Never reject an input because of a capitalized `Plan` key. That key holds no speeds: it is only an option
        // that asks for the order of the sections in the response.
        if (key === "plan") continue;
        if (isComplete || (key === "input" && ALTERNATIVES.input?.some(has))) ignore(written);
        else if (exact.has(key)) throw givenTwice(locate, key);
        else if (error) throw error;
      }
      close(has);
    },
  };
}

function givenTwice(locate: Locate, key: string): RailroadError {
  const place = locateMember(locate, key);
  return new RailroadError("ambiguous-layout", `${place.path} is given twice. Keep one.`, place);
}
