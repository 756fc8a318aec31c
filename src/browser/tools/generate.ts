// The Examples menu and the "Generate a test" form. Both replace the page's input with a ready-made one.

import type { TestOptions } from "../../generate/generate.ts";
import { EXAMPLES, speedsFor } from "../../view/examples.ts";
import { byId, downloadFile, setStatus } from "../dom.ts";
import { asFailure } from "../engine/client.ts";
import type { Engine } from "../engine/engine.ts";
import type { PageController } from "../state/controller.ts";

export function setUpExamplesAndGenerator(controller: PageController): void {
  const generate = (options: TestOptions): ReturnType<Engine["generate"]> =>
    controller.engine.call("generate", options);

  const examples = byId<HTMLSelectElement>("example");
  examples.addEventListener("change", () => {
    const [example, input] = [examples.value, EXAMPLES[examples.value]];
    if (!input) return;
    controller.load(async () => ({
      example,
      ...(typeof input === "string" ? { draft: { text: input } } : await generate(input)),
    }));
  });
  controller.addEventListener("edit", () => {
    examples.value = controller.state.example ?? "";
  });

  const family = byId<HTMLSelectElement>("family");
  const [count, fastest, seedField] = ["count", "max", "seed"].map((id) => byId<HTMLInputElement>(id));
  const describe = (): void => {
    byId("family-about").textContent = family.selectedOptions[0].dataset.about ?? "";
    fastest.placeholder = String(speedsFor(count.valueAsNumber || 1));
  };
  for (const type of ["input", "change"]) byId("generate").addEventListener(type, describe);
  // The "Generate a test" form describes the kind of test that is selected. After a reload or Back, the browser
  // restores the selection without firing a change event, so refresh the description once the page has been shown.
  addEventListener("pageshow", () => setTimeout(describe));
  byId("generate").addEventListener("submit", async (event) => {
    event.preventDefault();
    const [n, seed] = [count.valueAsNumber, seedField.valueAsNumber];
    const options = { family: family.value, n, max: Number(fastest.value || speedsFor(n)), seed };
    let failure: string | undefined;
    const fail = (error: unknown): void => {
      failure = asFailure(error).message;
    };
    setStatus("generate-status", "Generating…", "note");
    if (event.submitter?.id === "download-test") {
      await generate(options).then(({ whole }) => downloadFile(whole, `${options.family}-${n}-${seed}.txt`), fail);
    } else if (await controller.load(() => generate(options), { onFailure: fail }))
      byId("answer").scrollIntoView({ block: "nearest" });
    setStatus("generate-status", failure ?? "", "bad");
  });
}
