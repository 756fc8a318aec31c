import type { Engine } from "./engine.ts";

/** A message from the page to its Web Worker: the name of the `Engine` method to run, and the arguments. */
export interface Call {
  method: keyof Engine;
  values: unknown[];
}

export interface Failure {
  message: string;
  line?: number | undefined;
  /** How many sections the input really lists, if its only error is a wrong section count `n` at the top. */
  rightCount?: number | undefined;
}

export type WorkerMessage = { progress: number } | { value: unknown } | { failure: Failure };

const NOT_LOADED: Failure = { message: "The solver did not load. Reload the page to try again." };

/**
 * Calls methods of the `Engine` (the parser and solver), which runs in a Web Worker. The Web Worker answers calls in
 * the order in which they were made, so a queue is enough to match each response to its call.
 */
export class EngineClient {
  onProgress: (fraction: number) => void = () => {};
  readonly #waiting: { resolve(value: unknown): void; reject(failure: Failure): void }[] = [];
  #worker: Worker | undefined;

  call<M extends keyof Engine>(method: M, ...values: Parameters<Engine[M]>): Promise<Awaited<ReturnType<Engine[M]>>> {
    return new Promise((resolve, reject) => {
      this.start().postMessage({ method, values } satisfies Call);
      this.#waiting.push({ resolve, reject });
    });
  }

  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(document.body.dataset.engine ?? "");
    worker.addEventListener("message", ({ data }: MessageEvent<WorkerMessage>) => {
      if ("progress" in data) this.onProgress(data.progress);
      else if ("failure" in data) this.#waiting.shift()?.reject(data.failure);
      else this.#waiting.shift()?.resolve(data.value);
    });
    worker.addEventListener("error", () => {
      worker.terminate();
      this.#worker = undefined;
      for (const { reject } of this.#waiting.splice(0)) reject(NOT_LOADED);
    });
    this.#worker = worker;
    return worker;
  }
}

export function asFailure(error: unknown): Failure {
  return typeof error === "object" && error !== null && "message" in error
    ? (error as Failure)
    : { message: String(error) };
}
