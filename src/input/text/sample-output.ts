// A judge's sample, copied with its output: below the announced sections, a label and one number.

import { errorAtLine } from "../../core/error.ts";
import { quote } from "../../core/wording.ts";
import type { Line } from "./lines.ts";

export const OUTPUT_LABEL =
  /^\P{L}*(?:\p{L}+ ){0,2}(?:output|answer|expected|stdout|输出|輸出|出力|출력|вывод|выходные)|\t.*output/iu;

export class SampleOutput {
  readonly warning: string;
  #numbers = 0;

  constructor(line: number) {
    this.warning = `Skipped the sample's output, from line ${line} on.`;
  }

  /** Words are labels and explanations. More numbers may be a second sample, or sections past a wrong count. */
  add({ text, number }: Line): void {
    if (/\p{L}/u.test(text) || !/\d/.test(text)) return;
    if (++this.#numbers === 1 && /^\s*\d+\s*$/.test(text)) return;
    throw errorAtLine(
      "count-mismatch",
      number,
      `${quote(text.trim())} is left over after the sample and its output. Send one sample.`,
    );
  }
}
