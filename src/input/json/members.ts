// Matches the keys of a JSON object to its known members in any letter case, since Go and C# capitalize keys by
// default.

import { RailroadError } from "../../core/error.ts";
import { IGNORED, type Locate, type ObjectShape, type Shape } from "./shape.ts";

export interface KnownMembers {
  /** The schema of each known member of the JSON object, by its key in lower case. */
  shapes: ReadonlyMap<string, Shape>;
  /** Called at the JSON object's closing brace. `has` says whether the member with a lower-case key was read. */
  close(has: (key: string) => boolean): void;
  /** Called with the path of each member that was not read, such as `plan.track`, and the keys that are known there. */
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

/** For each key of a JSON input, the other keys that give the same speeds in a different form. */
const ALTERNATIVES: Record<string, string[] | undefined> = {
  s: ["sections"],
  t: ["sections"],
  sections: ["s", "t"],
  input: ["s", "t", "sections"],
};

/**
 * A JSON member that is used only if the object's lower-case keys do not give an input, with any error in its value.
 */
interface Fallback {
  written: string;
  error?: RailroadError;
}

/**
 * Reads a JSON object that holds speeds. Capitalized keys and the key `input` are fallbacks, used only if the
 * lower-case keys do not give a complete input, because a `T` next to `s` and `t` may be something else, such as a
 * time. That is known only at the closing brace, so an error in a fallback's value is deferred until then.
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
    // All members store their speeds in one array, so a fallback must not overwrite what a lower-case key has stored.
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
        // `plan` is an option and not part of the input, so nothing about it can make the input invalid.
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
