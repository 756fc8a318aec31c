// Translates reports from AddressSanitizer and UndefinedBehaviorSanitizer into plain sentences with line numbers.

import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Cause, causeAt, type Frame, fromRecursiveCall } from "./cause.ts";

const REPORT_START = /^(?=.*: runtime error: |==\d+==ERROR: AddressSanitizer)/m;
const MAX_CAUSES = 3;

/**
 * Translates C and C++ sanitizer reports into plain English, using the first row whose pattern matches. A row also has
 * the kind of bug, a function that writes the message and, optionally, a name for the bug, so that a compiler warning
 * about the same bug is not shown as well.
 */
const SENTENCES: [RegExp, Cause["kind"], (found: string[]) => string, Cause["bug"]?][] = [
  [
    /runtime error: index (-?\d+) out of bounds for type '.*?\[(\d+)\]/,
    "index",
    ([, index, size]) => `Index ${index} is outside an array of ${size}.`,
  ],
  [
    /runtime error: signed integer overflow: (.*) cannot be represented in type '(.*?)'/,
    "overflow",
    ([, sum, type]) => `${sum} overflows ${type}.`,
  ],
  [/runtime error: (?:integer )?division by zero|AddressSanitizer: FPE/, "crash", () => "It divides by zero."],
  [
    /runtime error: execution reached the end of a value-returning/,
    "crash",
    () => "The function ends without a return.",
    "missing-return",
  ],
  [/runtime error: .*null pointer/, "crash", () => "It dereferences a null pointer, or indexes an empty vector."],
  [/runtime error: .*insufficient space/, "index", () => "An index is past the end of an array."],
  [/runtime error: (.*)/, "undefined", ([, what]) => `This is undefined behaviour: ${what}.`],
  [
    /Assertion '__(?:n|pos) <=? (?:this->)?size\(\)'|\[\] index out of bounds/,
    "index",
    () => "An index is past a vector's size().",
  ],
  [/Assertion '!(?:this->)?empty\(\)'/, "index", () => "It takes an item from an empty container."],
  [
    /throwing an instance of '(.*)'(?:\s+what\(\): +(.*))?/,
    "crash",
    ([, type, what]) => `It threw ${type}${what ? `: ${what}` : ""}.`,
  ],
  [/Assertion [`'](.*)' failed/, "crash", ([, claim]) => `The assertion ${claim} failed.`],
  [
    /AddressSanitizer: \S*(?:buffer|container)-(?:over|under)flow[\s\S]*?^(READ|WRITE)/m,
    "index",
    ([, access]) => `It ${access.toLowerCase()}s outside an array.`,
  ],
  [
    /AddressSanitizer: (?:heap-use-after-free|stack-use-after)/,
    "crash",
    () =>
      "It uses memory that has been freed. A vector may have grown while a reference to one of its items was in use.",
  ],
  [
    /AddressSanitizer: stack-overflow/,
    "crash",
    () => "The stack overflows: the recursion may have no end.",
    "endless-recursion",
  ],
  [/AddressSanitizer: (?:SEGV|BUS)/, "crash", () => "It accesses memory that is not its own."],
  [/AddressSanitizer: (?!failed to)([\w -]+?)(?: on |:| \(|$)/m, "crash", ([, what]) => `It crashes (${what}).`],
];

/**
 * Turns the sanitizer reports in a program's standard error into causes. `at` is the index in `errors` where the first
 * report starts, or -1 if there is no report.
 */
export function sanitizerCauses(errors: string, solution: string | undefined): { causes: Cause[]; at: number } {
  const at = errors.search(REPORT_START);
  const causes: Cause[] = [];
  for (const report of at < 0 ? [] : errors.slice(at).split(REPORT_START)) {
    // When a program aborts, the reason (such as a failed assertion) is printed just above the sanitizer's report.
    const above = /AddressSanitizer: ABRT/.test(report)
      ? errors.slice(0, errors.indexOf(report)).split("\n").slice(-6).join("\n")
      : "";
    const text = `${above.replace(/.*runtime error.*/g, "")}\n${report}`;
    const [pattern, kind, sentence, bug] = SENTENCES.find(([known]) => known.test(text)) ?? [];
    const found = pattern?.exec(text);
    if (!found || !kind || !sentence) continue;
    const frames = framesOf(report, solution);
    const blamed = bug === "endless-recursion" ? fromRecursiveCall(frames) : frames;
    const cause = { ...causeAt(kind, sentence(found), blamed, solution), bug };
    // Each source line is reported only once, because the address and undefined-behaviour sanitizers often both find
    // the same bug.
    if (!causes.some(({ line }) => line === cause.line)) causes.push(cause);
  }
  return { causes: causes.slice(0, MAX_CAUSES), at };
}

/** Parses the first stack trace in a sanitizer's report into frames, innermost first. */
export function framesOf(report: string, solution: string | undefined): Frame[] {
  const places = report
    .split("\n\n", 1)[0]
    .split("\n")
    .flatMap((row) => {
      const [, text, line] = /^(.*?):(\d+)(?::\d+)?(?:$|: runtime error)/.exec(row.replace(/::/g, "__")) ?? [];
      return text === undefined ? [] : [{ text, line: Number(line) }];
    });
  return places.map(({ text, line }) => {
    // A frame's text is a function name and then a path, and both may contain spaces. So the path is taken to be the
    // longest suffix that names an existing file.
    const file = [...text.matchAll(/^| /g)]
      .map(({ index }) => text.slice(index).trim())
      .find((path) => existsSync(path));
    const isLibrary = !file || /^\/usr\/|\/include\/|sanitizer/.test(file) || /^grader\.c/.test(basename(file));
    return {
      file: file && solution && resolve(file) === resolve(solution) ? solution : isLibrary ? undefined : file,
      line,
      name: text.replace(/^ *#\d+ \S+ /, ""),
    };
  });
}
