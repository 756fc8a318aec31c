// Parses, solves, checks and generates inputs in the browser, using the same modules as the server. This code runs in a
// Web Worker, so that a large input does not freeze the page.

import { type Chunks, peek, textOf } from "../../bytes/chunks.ts";
import { streamChunks } from "../../bytes/stream.ts";
import { readSource } from "../../bytes/unwrap.ts";
import { RailroadError } from "../../core/error.ts";
import type { Subtask } from "../../core/limits.ts";
import { UNMETERED } from "../../core/meter.ts";
import { ReadQuota } from "../../core/read-quota.ts";
import { generate, type TestOptions } from "../../generate/generate.ts";
import { readOutput, withSubtaskOf } from "../../input/claim/read-claim.ts";
import { readInput } from "../../input/read-input.ts";
import type { Reading } from "../../input/reading.ts";
import { graderText, shortQuery } from "../../output/instance.ts";
import { resultText } from "../../output/result.ts";
import { planCsv } from "../../output/steps.ts";
import { check, type Judgement } from "../../solver/check.ts";
import { explain } from "../../solver/solve.ts";
import { pageTitle } from "../../view/headline.ts";
import { claimFigure, mistakesMarkup } from "../../view/page/attempt.ts";
import { type Draft, draftOf, PREVIEW_LINES } from "../../view/page/editor.ts";
import type { Solved } from "../../view/page/interactive-ride.ts";
import { planPage } from "../../view/page/plan.ts";
import { type DisplayOptions, resultMarkup } from "../../view/page/result.ts";
import { walkthroughSteps } from "../../view/walkthrough/steps.ts";
import { fixCount } from "./fix-count.ts";
import { linesOf } from "./section-lines.ts";

/** What the page needs in order to display a solved input. */
export interface Preview {
  html: string;
  title: string;
  warnings: string[];
  query: string | undefined;
  flag: 0 | 1 | undefined;
  /** For each section of the input, the number of the line in the text box on which the section is written. */
  lines: number[];
}

export type Download = "csv" | "txt" | "input";

const EDITABLE_BYTES = 32 * 1024;
const PREVIEW_CHARACTERS = 4096;

/**
 * Solves inputs for the page and remembers the most recent one. Call `solve` first: listing the best order
 * (`planPage`), checking a user's answer (`check`) and making a download (`file`) all use the remembered input.
 */
export class Engine {
  readonly #onProgress: (fraction: number) => void;
  #last: (Solved & { reading: Reading }) | undefined;

  constructor(onProgress: (fraction: number) => void) {
    this.#onProgress = onProgress;
  }

  async solve(input: string | Blob, display: DisplayOptions): Promise<Preview> {
    this.#last = undefined;
    const reading = await readInput(typeof input === "string" ? input : this.#withProgress(input)).catch(
      async (error: unknown) => {
        if (!(error instanceof RailroadError) || error.code !== "count-mismatch") throw error;
        throw Object.assign(error, { rightCount: (await fixCount(await wholeText(input)))?.n });
      },
    );
    const { instance, warnings, flag } = reading;
    const solved = { instance, explanation: explain(instance), reading };
    this.#last = solved;
    const html = resultMarkup(solved, display).toString();
    const lines = typeof input === "string" ? linesOf(instance, input) : [];
    return {
      html,
      title: pageTitle(solved.explanation, display.view),
      warnings,
      query: shortQuery(instance),
      flag,
      lines,
    };
  }

  async withRightCount(input: string | Blob): Promise<string> {
    const text = await wholeText(input);
    return (await fixCount(text))?.text ?? text;
  }

  /**
   * Decompresses and decodes a file for display in the text box. Returns the whole text if it is small enough to edit,
   * and otherwise only its first lines.
   */
  open(file: Blob, name: string): Promise<Draft> {
    const text = async (chunks: Chunks): Promise<Draft> => {
      const [start] = await peek(chunks, EDITABLE_BYTES + 1);
      const { length } = start;
      const decoded = new TextDecoder().decode(start.subarray(0, EDITABLE_BYTES));
      if (length <= EDITABLE_BYTES) return { text: decoded };
      return {
        text: decoded
          .slice(0, PREVIEW_CHARACTERS)
          .split(/\r\n?|\n/, PREVIEW_LINES)
          .join("\n"),
        partOf: name,
      };
    };
    return readSource(file, new ReadQuota(), { text });
  }

  async generate(options: TestOptions): Promise<{ draft: Draft; whole: Blob }> {
    const instance = generate(options);
    return { draft: draftOf(instance, `${options.family}`), whole: new Blob([...graderText(instance)]) };
  }

  async planPage(page: number): Promise<string> {
    return planPage(this.#solved().instance, this.#solved().explanation, page).toString();
  }

  async check(
    output: string | Blob,
    subtask: Subtask | undefined,
  ): Promise<Judgement & { warnings: string[]; figure: string; explained: string }> {
    const { reading, explanation } = this.#solved();
    const claim = await readOutput(output);
    const judgement = check(reading.instance, withSubtaskOf(reading, { ...claim, subtask }));
    return {
      ...judgement,
      warnings: claim.warnings ?? [],
      explained: judgement.mistakes
        ? String(mistakesMarkup(judgement.mistakes, walkthroughSteps(reading.instance, explanation)))
        : "",
      figure: String((claim.plan && claimFigure(reading.instance, claim.plan, judgement.step)) ?? ""),
    };
  }

  async file(kind: Download): Promise<Blob> {
    const { instance, explanation } = this.#solved();
    const pieces = {
      csv: planCsv(instance, explanation.plan),
      txt: resultText(explanation),
      input: graderText(instance),
    };
    return new Blob([...pieces[kind]], { type: kind === "csv" ? "text/csv" : "text/plain" });
  }

  #solved(): Solved & { reading: Reading } {
    if (this.#last) return this.#last;
    throw new Error("The input has an error. Fix that first.");
  }

  #withProgress(file: Blob): Chunks {
    const { chunks } = streamChunks(file.stream());
    let read = 0;
    return async () => {
      const chunk = await chunks();
      read += chunk?.length ?? 0;
      this.#onProgress(read / Math.max(1, file.size));
      return chunk;
    };
  }
}

function wholeText(input: string | Blob): Promise<string> {
  return readSource(input, new ReadQuota(), { text: (chunks) => textOf(chunks, UNMETERED) });
}
