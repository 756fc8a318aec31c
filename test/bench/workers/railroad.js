// The built Worker and its object, with stand-ins for KV. Request headers steer them:
// `X-Kv: empty` makes every read of the cache a miss, `X-Kv: flaky` fails one call in five, `X-Kv: full` fails every
// write, and `X-Kv: none` unbinds KV.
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
      if (mode === "full") throw new Error("KV put() limit exceeded for the day.");
      values.set(key, copy(value));
    },
  };
}

const cache = new Map();

/** The statement's example is stored from the start, so that a new isolate's first request can open a share. */
const shares = new Map([
  ["share:2b5a1a43b0068877fa282fa472fecab5", Int32Array.of(0x01535252, 1, 7, 4, 3, 5, 8, 6, 6).buffer],
]);

function storageFor(request) {
  const mode = request.headers.get("X-Kv");
  return mode === "none" ? {} : { CACHE: standIn(cache, mode), SHARES: standIn(shares, mode) };
}

const fail = (marks = {}) => {
  throw Object.assign(new Error("The object failed on purpose."), marks);
};

/** A health check has no body, so it passes. */
const afterReading = (bytes, end) => async (request, state) => {
  const reader = request.body?.getReader();
  for (let read = 0; reader && read < bytes; ) read += (await reader.read()).value?.length ?? bytes;
  if (reader) end(state);
};
const reset = (state) => state.abort("The object was reset on purpose.");
const FAULTS = {
  "throws at once": () => fail(),
  "is reset at once": (_, state) => reset(state),
  "throws midway": afterReading(1, () => fail()),
  "is reset midway": afterReading(1, reset),
  "throws late": afterReading(2e6, () => fail()),
};
let visits = 0;

export class Broken {
  constructor() {
    fail();
  }

  fetch() {}
}

/** The object itself, in this process or in the one at OBJECTS_AT. */
function realStub(env, className, name) {
  if (!env.RPC) return env[className.toUpperCase()].getByName(name);
  return env.RPC.connect(env.OBJECTS_AT).getActor("railroad", className, name.at(-1).repeat(64));
}

/** The app's health check has none of the client's headers, so the fault is added here, to every call. */
function stubFor(env, name, asked) {
  const stub = realStub(env, asked === "cannot start" ? "Broken" : "Heavy", name);
  // An upload that has passed its health check is spared, since nothing could give its body back.
  const fault = asked !== "sometimes" ? asked : ++visits % 10 === 0 ? "throws at once" : "";
  return {
    async fetch(resource, init) {
      // No local object is ever overloaded, so this is the runtime's documented error.
      if (fault === "is overloaded") fail({ retryable: true, overloaded: true });
      const request = new Request(resource, init);
      request.headers.set("X-Fault", fault);
      return stub.fetch(request);
    },
  };
}

const namespaces = new Map();

function objectsFor({ headers }, env) {
  const key = headers.get("X-Backoff");
  const objects = namespaces.get(key) ?? {};
  if (key) namespaces.set(key, objects);
  return Object.assign(objects, { getByName: (name) => stubFor(env, name, headers.get("X-Fault") ?? "") });
}

export class Heavy {
  constructor(state) {
    this.state = state;
  }

  async fetch(request) {
    await FAULTS[request.headers.get("X-Fault")]?.(request, this.state);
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
