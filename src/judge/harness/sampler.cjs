// The profiler for JavaScript. A worker thread writes the solution's stack to a file at regular intervals, and
// ../causes/sampling.ts reads the samples. Usage: node --require sampler.cjs FILE
const { appendFileSync } = require("node:fs");
const { Session } = require("node:inspector");
const { isMainThread, Worker } = require("node:worker_threads");

if (isMainThread) {
  Error.stackTraceLimit = 100;
  new Worker(__filename, { execArgv: [] }).unref();
} else {
  const session = new Session();
  session.connectToMainThread();
  // The inspector interrupts the main thread to evaluate this expression, so the new error's stack shows the code that
  // the solution is running.
  const sample = () =>
    session.post("Runtime.evaluate", { expression: "new Error().stack" }, (_, reply) =>
      appendFileSync(process.env.RAILROAD_SAMPLES, `Timeout (sample)\n${reply?.result.value}\n`),
    );
  setInterval(sample, Number(process.env.RAILROAD_SAMPLE_MS));
}
