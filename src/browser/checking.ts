import { readSubtask } from "../input/subtask.ts";
import type { Judgement } from "../solver/check.ts";
import { byId } from "./dom.ts";
import { asFailure } from "./engine-client.ts";
import type { Workbench } from "./workbench.ts";

const VERDICT_NAMES: Record<Judgement["verdict"], string> = {
  accepted: "Accepted",
  "wrong-answer": "Wrong answer",
  "invalid-plan": "Invalid plan",
  "suboptimal-plan": "Not the best plan",
};

export function offerCheck(workbench: Workbench): void {
  const form = byId("check");
  const show = (text: string, style = ""): void => {
    Object.assign(byId("verdict"), { textContent: text, className: style });
  };
  // A verdict holds for one input and one output only.
  workbench.addEventListener("edit", () => show(""));
  form.addEventListener("input", () => show(""));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const rule = byId<HTMLSelectElement>("rule").value;
    const subtask = rule === "" ? undefined : readSubtask(rule);
    try {
      await workbench.ready();
      const { verdict, detail } = await workbench.engine.call(
        "check",
        byId<HTMLTextAreaElement>("output").value,
        subtask,
      );
      show(`${VERDICT_NAMES[verdict]}. ${detail}`, verdict === "accepted" ? "good" : "bad");
    } catch (error) {
      show(asFailure(error).message, "bad");
    }
  });
}
