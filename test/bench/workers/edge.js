// The built Worker, with another process in place of its objects, and nothing else around it.

import worker from "./worker.js";

export default {
  fetch: (request, env, context) => worker.fetch(request, { HEAVY: { getByName: () => env.ELSEWHERE } }, context),
};
