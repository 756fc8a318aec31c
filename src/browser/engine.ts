// All the page's real work, with the service's own code. It runs in a Web Worker.

import type { Subtask } from "../core/limits.ts";
import { Effort } from "../input/effort.ts";
import { generate, type TestOptions } from "../generate/generate.ts";
import { type Chunks, peek } from "../input/chunks.ts";
import { readOutput, underRuleOf } from "../input/claim/read-claim.ts";
import { readInput } from "../input/read-input.ts";
import type { Reading } from "../input/reading.ts";
import { readSource } from "../input/source.ts";
import { streamChunks } from "../input/stream.ts";
import { graderText, shortQuery } from "../output/instance.ts";
import { resultText } from "../output/result.ts";
import { planCsv } from "../output/steps.ts";
import { check, type Judgement } from "../solver/check.ts";
import { explain } from "../solver/solve.ts";
import { headline } from "../view/headline.ts";
import { type Draft, draftOf, PREVIEW_LINES } from "../view/page/editor.ts";
import { compactResult, fullResult, planPage, type Solved } from "../view/page/result.ts";

export interface Preview {
  html: string;
  headline: string;
  warnings: string[];
  query: string | undefined;
}

export type Download = "csv" | "txt" | "input";

const EDITABLE_BYTES = 32 * 1024;

/** Everything but `solve`, `open` and `generate` is about the last input that was solved. */
export class Engine {
  readonly #onProgress: (fraction: number) => void;
  #last: (Solved & { reading: Reading }) | undefined;

  constructor(onProgress: (fraction: number) => void) {
    this.#onProgress = onProgress;
  }

  async solve(input: string | Blob, isCompact: boolean): Promise<Preview> {
    this.#last = undefined;
    const reading = await readInput(typeof input === "string" ? input : this.#withProgress(input));
    const { instance, warnings } = reading;
    const solved = { instance, explanation: explain(instance), reading };
    this.#last = solved;
    const html = (isCompact ? compactResult(solved) : fullResult(solved)).toString();
    return { html, headline: headline(solved.explanation), warnings, query: shortQuery(instance) };
  }

  /** A file's text, unpacked and decoded: all of it if it is small enough to edit. */
  open(file: Blob, name: string): Promise<Draft> {
    const text = async (chunks: Chunks): Promise<Draft> => {
      const [start] = await peek(chunks, EDITABLE_BYTES + 1);
      const { length } = start;
      const decoded = new TextDecoder().decode(start.subarray(0, EDITABLE_BYTES));
      if (length <= EDITABLE_BYTES) return { text: decoded };
      return {
        text: decoded
          .slice(0, 4096)
          .split(/\r\n?|\n/, PREVIEW_LINES)
          .join("\n"),
        partOf: name,
      };
    };
    return readSource(file, new Effort(), { text });
  }

  async generate(options: TestOptions): Promise<{ draft: Draft; whole: Blob }> {
    const instance = generate(options);
    return { draft: draftOf(instance, `${options.family}`), whole: new Blob([...graderText(instance)]) };
  }

  async planPage(page: number): Promise<string> {
    return planPage(this.#solved(), page).toString();
  }

  async check(output: string, subtask: Subtask | undefined): Promise<Judgement> {
    const { reading } = this.#solved();
    return check(reading.instance, underRuleOf(reading, { ...(await readOutput(output)), subtask }));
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
    throw new Error("The input has an error. Mend that first.");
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
