// The built Worker and its object, with stand-ins for KV. Request headers steer them:
// `X-Kv: empty` makes every read of the cache a miss, `X-Kv: flaky` fails one call in five, and `X-Kv: none` unbinds KV.
// `X-Heavy: none` takes the binding away, and `X-Heavy: elsewhere` has another process stand for the objects.
// `X-Fault` makes the real object fail in one of the ways in FAULTS, or with `sometimes` one time in ten.
// Requests with the same `X-Backoff` share the app's memory of failures, and no others do.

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

function storageFor(request) {
  const mode = request.headers.get("X-Kv");
  return mode === "none" ? {} : { CACHE: standIn(cache, mode), SHARES: standIn(shares, mode) };
}

const readSome = (request) => request.body?.getReader().read();
const fail = () => {
  throw new Error("The object failed on purpose.");
};
const FAULTS = {
  "throws at once": fail,
  "throws midway": async (request) => fail(await readSome(request)),
  "throws late": async (request) => {
    const reader = request.body?.getReader();
    for (let bytes = 0; reader && bytes < 2e6; ) bytes += (await reader.read()).value?.length ?? 2e6;
    fail();
  },
  "is reset": async (request, state) => {
    await readSome(request);
    state.abort("The object was reset on purpose.");
  },
};
let visits = 0;

export class Broken {
  constructor() {
    fail();
  }

  fetch() {}
}

const namespaces = new Map();

function objectsFor({ headers }, env) {
  const real = headers.get("X-Fault") === "cannot start" ? env.BROKEN : env.HEAVY;
  const own = { getByName: (name) => real.getByName(name) };
  const key = headers.get("X-Backoff");
  if (key && !namespaces.has(key)) namespaces.set(key, own);
  return namespaces.get(key) ?? own;
}

export class Heavy {
  constructor(state) {
    this.state = state;
  }

  async fetch(request) {
    const asked = request.headers.get("X-Fault");
    // A reset would end the other requests in that object too, and a late failure loses the body.
    const names = ["throws at once", "throws midway"];
    const fault = asked === "sometimes" && ++visits % 10 === 0 ? names[(visits / 10) % names.length] : asked;
    await FAULTS[fault]?.(request, this.state);
    return new RailroadHeavy(this.state, storageFor(request)).fetch(request);
  }
}

export default {
  fetch(request, env, context) {
    const mode = request.headers.get("X-Heavy");
    const HEAVY =
      mode === "none"
        ? undefined
        : mode === "elsewhere"
          ? { getByName: () => env.ELSEWHERE }
          : objectsFor(request, env);
    return worker.fetch(request, { ...storageFor(request), HEAVY }, context);
  },
};
