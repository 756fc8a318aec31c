// node --require sampler.cjs FILE: a second thread prints the solution's stack at intervals. See ../causes/sampling.ts.
const { appendFileSync } = require("node:fs");
const { Session } = require("node:inspector");
const { isMainThread, Worker } = require("node:worker_threads");

if (isMainThread) {
  Error.stackTraceLimit = 100;
  new Worker(__filename, { execArgv: [] }).unref();
} else {
  const session = new Session();
  session.connectToMainThread();
  // The inspector evaluates this on top of whatever the main thread is running.
  const sample = () =>
    session.post("Runtime.evaluate", { expression: "new Error().stack" }, (_, reply) =>
      appendFileSync(process.env.RAILROAD_SAMPLES, `Timeout (sample)\n${reply?.result.value}\n`),
    );
  setInterval(sample, Number(process.env.RAILROAD_SAMPLE_MS));
}
