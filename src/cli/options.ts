import { RailroadError } from "../core/error.ts";
import type { Subtask } from "../core/limits.ts";
import { quote } from "../core/wording.ts";
import { halfWidth, readWhole } from "../input/numbers/spelling.ts";
import { readSubtask } from "../input/numbers/subtask.ts";
import type { Header } from "../judge/submission.ts";

const SUBCOMMANDS = ["check", "generate", "judge", "stress", "tests"] as const;
export type Subcommand = (typeof SUBCOMMANDS)[number];

export const isSubcommand = (word: string): word is Subcommand => SUBCOMMANDS.some((name) => name === word);

/**
 * Returns the help or version flag, if the arguments contain one. Arguments after `--` are ignored, because they belong
 * to the program being judged.
 */
export function helpOrVersionFlag(args: string[]): string | undefined {
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return ["--help", "-h", "--version"].find((flag) => own.includes(flag));
}

export function usageError(message: string): RailroadError {
  return new RailroadError("bad-argument", `${message} See railroad --help.`);
}

/** Parses a command-line option whose value is a whole number. Forms such as 2e+05 and 1,000,000 are accepted. */
export function wholeOption(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const rule = "It must be a whole number from 0 up, of at most 15 digits.";
  const digits = readWhole(halfWidth(text), () => ({ name: `--${name}` }), rule);
  if (/^\d{1,15}$/.test(digits)) return Number(digits);
  throw usageError(`--${name} is ${quote(text)}. ${rule}`);
}

/** Parses a command-line option whose value is a positive number of seconds, and returns it in milliseconds. */
export function secondsOption(name: string, text: string): number {
  if (/^\d{1,5}(?:\.\d+)?$/.test(text) && Number(text) > 0) return 1000 * Number(text);
  throw usageError(`--${name} is ${quote(text)}. It must be a positive number of seconds.`);
}

export function subtaskOption(text: string | undefined): Subtask | undefined {
  return text === undefined ? undefined : readSubtask(text);
}

export function headerOption(text = "count"): Header {
  if (text === "count" || text === "flag") return text;
  throw usageError(`--header is ${quote(text)}. It must be count or flag.`);
}
