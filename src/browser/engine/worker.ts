// The entry point of the page's Web Worker. It receives method calls from the page, runs them on the `Engine` (the
// parser and solver) one at a time, and posts each result back in the same order.

import { asFailure, type Call, type WorkerMessage } from "./client.ts";
import { Engine } from "./engine.ts";

const send = (message: WorkerMessage): void => self.postMessage(message);
const engine = new Engine((progress) => send({ progress }));
let queue = Promise.resolve();

self.addEventListener("message", ({ data: { method, values } }: MessageEvent<Call>) => {
  queue = queue.then(async () => {
    try {
      send({ value: await Reflect.apply(engine[method], engine, values) });
    } catch (error) {
      const { message, line, rightCount } = asFailure(error);
      send({ failure: { message, line, rightCount } });
    }
  });
});
