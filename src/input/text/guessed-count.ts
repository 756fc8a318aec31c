// That a text's first number is its count is only a guess. When the rest does not fit it, the refusal says what was
// assumed, and what else that line may be.

import { RailroadError } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";

export interface Guess {
  line: number;
  /** The numbers on the count's line. Of two, the second was read as the contest's flag. */
  cells: string[];
  /** The line above, if it may name the columns. */
  header: string | undefined;
}

const NAME_COLUMNS = "name the entry limits s and the exit speeds t there.";

/** What the shape of the first line suggests, if not a count. */
function otherReading({ cells, header }: Guess): string | undefined {
  if (cells.length === 1) return undefined;
  if (header) return `If ${quote(header)} is a header, ${NAME_COLUMNS}`;
  if (cells.length === 2) return Number(cells[0]) === 0 ? `If this line is a header, ${NAME_COLUMNS}` : undefined;
  const transposed = 'If this line has all s and the next all t, begin them with "s " and "t ".';
  const numbered = 'If each line begins with its own number, put the header "i s t" above them.';
  return cells.length === 3 && Number(cells[0]) <= 1 ? `${numbered} ${transposed}` : transposed;
}

/** The error to give in place of `error`. `isAlone` says that no other line has been read. */
export function asGuess(error: RailroadError, guess: Guess, isAlone: boolean): RailroadError {
  const { line, cells } = guess;
  const isAboutCount =
    /^(?:count-mismatch|empty-input)$/.test(error.code) || /^Line \d+: the count /.test(error.message);
  if (!isAboutCount || (cells.length === 1 && error.code !== "count-mismatch")) return error;
  const assumed = `${quote(cells[0])} was read as the count${cells.length === 2 ? `, and ${cells[1]} as the contest's flag` : ""}`;
  // One line that has too few numbers for its count has no other reading.
  const other = isAlone && error.message.includes("announced") ? undefined : otherReading(guess);
  const counted = "put the number of sections on a line of its own above them.";
  if (!other)
    return new RailroadError(
      error.code,
      `${error.message} On line ${line}, ${assumed}; if that is a speed, ${counted}`,
      error,
    );
  const message = `Line ${line}: ${assumed}, but the rest is not that many sections. ${other} For pairs of s and t, ${counted}`;
  return new RailroadError(error.code, message, { line });
}
