// The solver alone: a POST loads an input, and each GET solves it.

import { readInput, solve } from "../../../src/index.ts";

let instance;

export default {
  async fetch(request) {
    if (request.body) ({ instance } = await readInput(request.body));
    return new Response(`${solve(instance).answer}\n`);
  },
};
