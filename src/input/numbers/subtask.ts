import { RailroadError } from "../../core/error.ts";
import { SUBTASKS, type Subtask } from "../../core/limits.ts";
import { quote } from "../../core/wording.ts";

export function readSubtask(text: string): Subtask {
  const subtask = SUBTASKS.find((known) => String(known) === text.trim());
  if (subtask) return subtask;
  throw new RailroadError("bad-parameter", `subtask is ${quote(text)}. It must be 1, 2, 3 or 4.`, { path: "subtask" });
}
