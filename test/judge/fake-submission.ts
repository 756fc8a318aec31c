import { utf8 } from "../support/bytes.ts";
import { pairsOf } from "../support/coasters.ts";

const limits = { timeMs: 1000, memoryBytes: 2 ** 30 };

/** A solution that runs in this process. `answer` returns what it prints, or the members of a run that went wrong. */
export function submissionOf(answer, header = "count") {
  const run = async (instance, flag) => {
    const result = answer(pairsOf(instance), flag);
    const ended = typeof result === "object" ? result : { output: utf8(String(result)) };
    return { ending: "exit", how: "", output: utf8(""), errors: "", ms: instance.n, peakBytes: 1, ...ended };
  };
  return { header, limits, run };
}
