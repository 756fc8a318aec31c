// Keeps the result in step with the input.

import type { Draft } from "../view/page/editor.ts";
import { BASE, byId, IS_EMBED } from "./dom.ts";
import type { Editor } from "./editor.ts";
import type { Preview } from "./engine.ts";
import { asFailure, type EngineClient, type Failure } from "./engine-client.ts";

const TYPING_PAUSE_MS = 150;

/** Events: `edit` when the input changes, then `result`, with `preview` unset if it has an error. */
export class Workbench extends EventTarget {
  readonly editor: Editor;
  readonly engine: EngineClient;
  /** Counts edits, so that what comes back for an older input can be dropped. */
  revision = 0;
  preview: Preview | undefined;
  /** The whole input, where the text box holds only its start. */
  #whole: (() => Promise<Blob>) | undefined;
  #solving: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor, engine: EngineClient, shareId: string | undefined) {
    super();
    this.editor = editor;
    this.engine = engine;
    if (editor.box.readOnly) this.#whole = () => fetchShare(shareId);
    editor.box.addEventListener("input", () => {
      this.#edited();
      this.#timer = setTimeout(() => this.#solveEdit(), TYPING_PAUSE_MS);
    });
    byId("clear").addEventListener("click", () => {
      this.load({ text: "" });
      editor.box.focus();
    });
    const progress = byId<HTMLProgressElement>("read-progress");
    engine.onProgress = (fraction) => {
      progress.hidden = false;
      progress.value = fraction;
    };
  }

  load(draft: Draft, whole?: Blob): void {
    this.editor.show(draft);
    this.#whole = draft.partOf !== undefined && whole ? async () => whole : undefined;
    this.#edited();
    this.#solveEdit();
  }

  /** A file that is no text leaves the input as it was. */
  async open(file: Blob, name: string): Promise<void> {
    try {
      this.load(await this.engine.call("open", file, name), file);
    } catch (error) {
      this.editor.showError({ message: `${name}: ${asFailure(error).message}` });
    }
  }

  /** Resolves once the engine holds the present input. The server drew the first result, so that is lazy. */
  async ready(): Promise<void> {
    if (this.revision > 0) return this.#solving ?? this.#solveEdit();
    this.#solving ??= this.#solve().then(
      () => void this.#hideProgress(),
      (error: unknown) => {
        this.#solving = undefined;
        throw error;
      },
    );
    return this.#solving;
  }

  #edited(): void {
    clearTimeout(this.#timer);
    this.revision++;
    this.#solving = undefined;
    this.dispatchEvent(new Event("edit"));
  }

  async #solve(): Promise<Preview> {
    const { revision } = this;
    const input = this.#whole ? await this.#whole() : this.editor.box.value;
    if (revision !== this.revision) throw new Error("The input changed meanwhile. Try again.");
    return this.engine.call("solve", input, IS_EMBED);
  }

  #solveEdit(): Promise<void> {
    const { revision } = this;
    const showIfCurrent = (preview: Preview | undefined, failure?: Failure): void => {
      if (revision === this.revision) this.#show(preview, failure);
    };
    clearTimeout(this.#timer);
    byId("outcome").ariaBusy = "true";
    this.#solving = this.#solve().then(showIfCurrent, (error: unknown) => showIfCurrent(undefined, asFailure(error)));
    return this.#solving;
  }

  #show(preview: Preview | undefined, failure: Failure | undefined): void {
    const outcome = byId("outcome");
    this.preview = preview;
    this.#hideProgress();
    this.editor.showError(failure);
    outcome.ariaBusy = "false";
    // The last result stays, dimmed, so that the page does not jump at every half-typed line.
    outcome.inert = !preview;
    if (preview) byId("result").innerHTML = preview.html;
    byId("warnings").textContent = preview?.warnings.join(" ") ?? "";
    byId("announcement").textContent = preview?.headline ?? "";
    this.dispatchEvent(new Event("result"));
  }

  #hideProgress(): void {
    byId("read-progress").hidden = true;
  }
}

async function fetchShare(id: string | undefined): Promise<Blob> {
  const response = await fetch(`${BASE}/s/${id}.txt`);
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.blob();
}
