// The "Check my answer" form, which compares the output of the user's program with the correct answer.

import { grouped } from "../../core/wording.ts";
import { readSubtask } from "../../input/numbers/subtask.ts";
import type { Judgement } from "../../solver/check.ts";
import { byId, setStatus } from "../dom.ts";
import { interceptLargePastes, onDrop } from "../editor/file-input.ts";
import { asFailure } from "../engine/client.ts";
import type { PageController } from "../state/controller.ts";

const VERDICT_NAMES: Record<Judgement["verdict"], string> = {
  accepted: "Accepted",
  "wrong-answer": "Wrong answer",
  "invalid-plan": "Invalid plan",
  "suboptimal-plan": "Not the best plan",
};

/** Adds thousands separators to the numbers in a message, and keeps each number on the same line as its unit. */
function formatNumbers(message: string): string {
  return message
    .replace(/(?<![\d.,])\d{4,}/g, (digits) => grouped(BigInt(digits)))
    .replace(/(\d) (m|km\/h)\b/g, "$1\u00a0$2");
}

export function setUpCheckForm(controller: PageController): void {
  const [form, box] = [byId<HTMLFormElement>("check"), byId<HTMLTextAreaElement>("output")];
  /** The output of the user's program, if it is too large to show in the "Check my answer" form's text box. */
  let largeOutput: Blob | undefined;
  let latestRequest = 0;
  // Displays the verdict on the user's answer, or clears it when called with no arguments. If an earlier answer is
  // still being checked, its verdict will be ignored, so that it cannot overwrite this one.
  const show = (text = "", style = "", figure = "", explained = ""): void => {
    latestRequest++;
    setStatus("verdict", text, style);
    byId("explained").innerHTML = explained;
    byId("claimed").innerHTML = figure;
  };
  const setLargeOutput = (file?: Blob, name?: string): void => {
    largeOutput = file;
    Object.assign(box, {
      required: !file,
      placeholder: file ? `${name} is too long to show. Type to replace it.` : "",
    });
  };
  const open = async (file: Blob, name: string): Promise<void> => {
    try {
      const { text, partOf } = await controller.engine.call("open", file, name);
      box.value = partOf === undefined ? text : "";
      setLargeOutput(partOf === undefined ? undefined : file, name);
      form.requestSubmit();
    } catch (error) {
      show(`${name}: ${asFailure(error).message}`, "bad");
    }
  };

  controller.addEventListener("edit", () => show());
  form.addEventListener("input", () => show());
  box.addEventListener("input", () => setLargeOutput());
  interceptLargePastes(box, (pasted) => open(pasted, "The pasted output"));
  onDrop(
    form,
    form,
    (file) => open(file, file.name),
    (message) => show(message, "bad"),
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const rule = byId<HTMLSelectElement>("rule").value;
    const request = ++latestRequest;
    try {
      await controller.ready();
      const { verdict, detail, warnings, figure, explained } = await controller.engine.call(
        "check",
        largeOutput ?? box.value,
        rule ? readSubtask(rule) : undefined,
      );
      if (request === latestRequest)
        show(
          [`${VERDICT_NAMES[verdict]}.`, formatNumbers(detail), ...warnings].join(" "),
          verdict === "accepted" ? "good" : "bad",
          figure,
          explained,
        );
    } catch (error) {
      if (request === latestRequest) show(asFailure(error).message, "bad");
    }
  });
}
