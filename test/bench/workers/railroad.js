// The built Worker, with stand-ins for KV. Request headers steer them:
// `X-Kv: empty` makes every read a miss, and `X-Kv: flaky` fails one call in five.

import worker from "./worker.js";

let calls = 0;

function standIn(values, mode) {
  const mayFail = () => {
    if (mode === "flaky" && ++calls % 5 === 0) throw new Error("KV failed: 500 Internal Server Error");
  };
  const copy = (value) => (value instanceof ArrayBuffer ? value.slice(0) : value);
  return {
    async get(key) {
      mayFail();
      return mode === "empty" ? null : (copy(values.get(key)) ?? null);
    },
    async put(key, value) {
      mayFail();
      values.set(key, copy(value));
    },
  };
}

const [cache, shares] = [new Map(), new Map()];

export default {
  fetch(request, _env, context) {
    const mode = request.headers.get("X-Kv");
    return worker.fetch(request, { CACHE: standIn(cache, mode), SHARES: standIn(shares, mode) }, context);
  },
};
