// Prints the likely causes of a solution's failure. Each cause is printed as soon as the judge finds it.

import type { Cause } from "../judge/causes/cause.ts";
import { diagnose, remainingErrors } from "../judge/causes/diagnose.ts";
import type { Contestant } from "../judge/contestant.ts";
import type { Failure } from "../judge/submission.ts";
import { adviceOn } from "./advice.ts";
import { clearProgress, showStep, unlessInterrupt, warn } from "./io.ts";
import { printable, SHOWN_CHARACTERS } from "./text.ts";

/** Matches the last five lines of a text. The report shows that much of a failed program's standard error. */
const LAST_LINES = /(?:.*\n){0,4}.*$/;

export type Write = (lines: string[]) => Promise<void>;

/**
 * Diagnoses a failure, prints each cause, and returns the causes. If the user presses Ctrl-C, the diagnosis stops and
 * the causes found so far are returned.
 */
export async function writeCauses(contestant: Contestant, failure: Failure, write: Write): Promise<Cause[]> {
  const causes: Cause[] = [];
  const onCause = (cause: Cause): Promise<void> => {
    causes.push(cause);
    return write(causeLines([cause], contestant));
  };
  const onNoSanitizers = (reason: string): void => warn([reason]);
  await diagnose(contestant, failure, { onCause, onStep: showStep, onNoSanitizers }).catch(unlessInterrupt);
  clearProgress();
  const errors = LAST_LINES.exec(remainingErrors(contestant, failure).trimEnd().slice(-SHOWN_CHARACTERS))?.[0];
  await write([
    ...adviceOn(contestant, failure, causes),
    ...(errors ? ["its standard error ended with:", printable(errors)] : []),
  ]);
  return causes;
}

/** Formats causes for the report. A cause that has a line number is followed by that line of the solution's source. */
export function causeLines(causes: Cause[], { path, source }: Contestant, label = "cause:    "): string[] {
  return causes.flatMap(({ detail, line }) => {
    const text = line === undefined ? undefined : source?.split(/\r\n?|\n/)[line - 1];
    return [
      label + printable(detail).trimStart(),
      ...(text === undefined ? [] : [printable(`        ${path}:${line}: ${text.trim().slice(0, SHOWN_CHARACTERS)}`)]),
    ];
  });
}
