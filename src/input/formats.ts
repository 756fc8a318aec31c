import { asLatin1, HEAD_BYTES } from "../bytes/chunks.ts";
import type { Effort } from "../core/effort.ts";
import { bodyTooLarge, RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { coasterJsonParser } from "./json/coaster.ts";
import { type Parser, textOrJson } from "./parser.ts";
import { type Rewrite, rewriteFor } from "./pasted.ts";
import type { Listeners, Reading } from "./reading.ts";
import { TextParser } from "./text/parser.ts";

/** A code block, and the notation inside it. */
const MOST_REWRITES = 2;

/** Parses grader text, a table, JSON or a pasted notation, which it knows by the first chunk. */
export function inputParser(effort: Effort, listeners: Listeners = {}, rewrites = 0): Parser<Reading> {
  const plain = textOrJson(
    { text: new TextParser(effort), json: coasterJsonParser(effort, listeners.onPlan) },
    listeners.onFormat,
  );
  const reread = (text: string): Reading => {
    const again = inputParser(effort, listeners, rewrites + 1);
    again.push(new TextEncoder().encode(text));
    return again.end();
  };
  let parser: Parser<Reading> | undefined;
  return {
    push(chunk) {
      if (!parser && chunk.length > 0) {
        const rewrite = rewrites < MOST_REWRITES ? rewriteFor(asLatin1(chunk.subarray(0, HEAD_BYTES))) : undefined;
        parser = rewrite ? plainOrRewritten(plain, rewrite, reread, effort) : plain;
      }
      parser?.push(chunk);
    },
    end: () => (parser ?? plain).end(),
  };
}

/** What only starts like a notation, as a title may, is still read plainly. */
function plainOrRewritten(
  plain: Parser<Reading>,
  rewrite: Rewrite,
  reread: (text: string) => Reading,
  effort: Effort,
): Parser<Reading> {
  const decoder = new TextDecoder();
  let [text, bytes, isPlain] = ["", 0, true];
  const tryPlain = <T>(step: () => T): T | undefined => {
    try {
      return isPlain ? step() : undefined;
    } catch (error) {
      if (!(error instanceof RailroadError) || error.code === "busy") throw error;
      isPlain = false;
      return undefined;
    } finally {
      if (!isPlain && bytes > LIMITS.pastedBytes) refuseSize();
    }
  };
  return {
    push(chunk) {
      bytes += chunk.length;
      tryPlain(() => plain.push(chunk));
      if (bytes > LIMITS.pastedBytes) return;
      // The text, and its rewritten copies.
      effort.meter.take(4 * chunk.length);
      effort.irregular(chunk.length >> 1);
      text += decoder.decode(chunk, { stream: true });
    },
    end() {
      const rewritten = tryPlain(() => plain.end()) ?? rewrite(text + decoder.decode(), effort);
      return typeof rewritten === "string" ? reread(rewritten) : rewritten;
    },
  };
}

function refuseSize(): never {
  throw bodyTooLarge(LIMITS.pastedBytes, "the limit for this notation. Send grader text, CSV or JSON");
}
