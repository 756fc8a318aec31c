// The built Worker and its object, with stand-ins for KV. Request headers steer them:
// `X-Kv: empty` makes every read of the cache a miss, and `X-Kv: flaky` fails one call in five.
// `X-Heavy: none` takes the binding away, and `X-Heavy: idle` has objects that do nothing.

import worker, { Heavy as RailroadHeavy } from "./worker.js";

let calls = 0;

function standIn(values, mode) {
  const mayFail = () => {
    if (mode === "flaky" && ++calls % 5 === 0) throw new Error("KV failed: 500 Internal Server Error");
  };
  const copy = (value) => (value instanceof ArrayBuffer ? value.slice(0) : value);
  return {
    async get(key, type) {
      mayFail();
      if (!values.has(key) || (mode === "empty" && values === cache)) return null;
      return type === "stream" ? new Response(values.get(key).slice(0, 2 ** 16)).body : copy(values.get(key));
    },
    async put(key, value) {
      mayFail();
      values.set(key, copy(value));
    },
  };
}

const [cache, shares] = [new Map(), new Map()];
const IDLE = { getByName: () => ({ fetch: async () => new Response("left", { headers: { "X-Ran-At": "object" } }) }) };

function storageFor(request) {
  const mode = request.headers.get("X-Kv");
  return { CACHE: standIn(cache, mode), SHARES: standIn(shares, mode) };
}

export class Heavy {
  constructor(state) {
    this.state = state;
  }

  fetch(request) {
    return new RailroadHeavy(this.state, storageFor(request)).fetch(request);
  }
}

export default {
  fetch(request, env, context) {
    const mode = request.headers.get("X-Heavy");
    const HEAVY = mode === "none" ? undefined : mode === "idle" ? IDLE : env.HEAVY;
    return worker.fetch(request, { ...storageFor(request), HEAVY }, context);
  },
};
