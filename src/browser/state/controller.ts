// Keeps the editor, the result and the address in step with the state. The last action wins.
//
// An action has three waits, and the reader may start another during any of them. Each wait has one guard:
// 1. Getting the input (a file, an example): `#turn` has moved on, so `load` drops it. No state exists for it yet.
// 2. Fetching all of a large input: the state's text or file differs, so `#solve` keeps it from the engine, which
//    must hold the present input for the plan's pages and for checks.
// 3. Solving: `state` is another object, so `#solveAndShow` does not draw the result.

import { withTimeout } from "../../core/with-timeout.ts";
import type { Draft } from "../../view/page/editor.ts";
import { type Address, homeOf, urlsOf, type View, type ViewParams, withQuery } from "../../view/page/links.ts";
import { BASE, byId } from "../dom.ts";
import { Editor } from "../editor/editor.ts";
import { asFailure, EngineClient, type Failure } from "../engine/client.ts";
import type { Preview } from "../engine/engine.ts";
import type { State, StateHistory } from "./history.ts";
import { loadLargeInput, saveLargeInput } from "./large-inputs.ts";

const TYPING_PAUSE_MS = 150;
const BACK_TIMEOUT_MS = 1000;

/** The input that an action gives: all of it in the draft, or else in `whole`. */
export interface Loaded {
  draft: Draft;
  whole?: Blob | undefined;
  example?: string | undefined;
}

/**
 * Events: `edit` when the state changes, and then `result`, with `address` empty if the input has an error;
 * `step` when the walk moves.
 */
export class PageController extends EventTarget {
  readonly editor = new Editor();
  readonly engine = new EngineClient();
  /** What the address says of the page, whatever the input. */
  readonly viewParams: Pick<ViewParams, "theme" | "step"> & { view: View | undefined };
  state: State;
  /** Where the input that is shown can be found again. */
  address: Address;
  /** The engine's result for the state. Unset while the server's drawing is shown, and on an error. */
  preview: Preview | undefined;
  /** An embed has no journal: it leaves its host's history alone. */
  readonly #stateHistory: StateHistory | undefined;
  /** Counts actions, so that what comes back for an earlier one can be dropped. */
  #actionNumber = 0;
  /** Settles when the engine holds the state's input. */
  #solving: Promise<void> | undefined;
  /** The result on the page is still the one that the server drew. */
  #isServerDrawn = true;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(stateHistory?: StateHistory) {
    super();
    const { address = "{}", view } = byId("app").dataset;
    const query = new URLSearchParams(location.search);
    this.#stateHistory = stateHistory;
    this.viewParams = {
      theme: document.documentElement.dataset.theme,
      step: query.get("step") ?? undefined,
      view: (view || undefined) as View | undefined,
    };
    this.address = JSON.parse(address);
    this.state = { ...this.editor.draft(), address: this.address };
    this.editor.box.addEventListener("input", () => this.#type());
    this.engine.onProgress = (fraction) => {
      if (byId("outcome").ariaBusy === "true") byId<HTMLProgressElement>("read-progress").value = fraction;
    };
  }

  /** An action that replaces the input, by default in an entry of its own. Returns whether its input is shown. */
  async load(
    action: () => Loaded | Promise<Loaded>,
    { isNew = true, onFailure = (failure: Failure): void => this.editor.showError(failure) } = {},
  ): Promise<boolean> {
    const actionNumber = ++this.#actionNumber;
    this.#setBusy(true);
    try {
      const { draft, whole, example } = await action();
      const file =
        draft.partOf !== undefined && whole && actionNumber === this.#actionNumber
          ? await saveLargeInput(whole)
          : undefined;
      if (actionNumber !== this.#actionNumber) return false;
      const state = { ...draft, example, file };
      await this.enter(state, isNew);
      return this.state === state;
    } catch (error) {
      await this.#solving?.catch(() => {});
      if (actionNumber !== this.#actionNumber) return false;
      this.#setBusy(false);
      onFailure(asFailure(error));
      return false;
    }
  }

  /** Opens a file as the input. One that is no text leaves the input as it was. */
  open(file: Blob, name: string): Promise<boolean> {
    return this.load(async () => ({ draft: await this.engine.call("open", file, name), whole: file }), {
      onFailure: ({ message }) => this.editor.showError({ message: `${name}: ${message}` }),
    });
  }

  /** Shows a state in the present entry, or in a new one. */
  enter(state: State, isNew: boolean): Promise<void> {
    this.#stateHistory?.record(state, isNew);
    return this.restore(state);
  }

  /** Goes to a state by way of Back if the entry before has its text, so that no two entries in a row are alike. */
  async returnTo(state: State): Promise<void> {
    if (this.#stateHistory?.previous()?.text !== state.text) {
      this.enter(state, !(state.isTyped && this.state.isTyped));
      return;
    }
    const arrived = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    history.back();
    await withTimeout(BACK_TIMEOUT_MS, () => arrived).catch(() => this.enter(state, false));
  }

  /** Shows a state that the journal already has. */
  restore(state: State): Promise<void> {
    this.editor.show(state);
    this.#change(state);
    return this.#solveAndShow();
  }

  /** Notes that the state's input has been stored under this id. */
  stored(id: string): void {
    this.address = { id, flag: this.address.flag };
    this.state = { ...this.state, address: this.address, isTyped: false };
    this.#stateHistory?.record(this.state, false);
    this.updateUrl();
  }

  /** Writes the address bar. */
  updateUrl(): void {
    const url = urlsOf(BASE, this.address, this.viewParams)?.page;
    const isWorthKeeping = !url && !this.state.example && this.state.text.trim() !== "";
    this.#stateHistory?.updateUrl(
      url ?? withQuery(homeOf(BASE), undefined, this.viewParams),
      isWorthKeeping ? this.state : undefined,
    );
  }

  /** Resolves once the engine holds the present input. The first input is solved only now, if at all. */
  ready(): Promise<void> {
    if (!this.#isServerDrawn) return this.#solving ?? this.#solveAndShow();
    this.#solving ??= this.#solve(this.state).then(
      () => {},
      (error: unknown) => {
        if (this.#isServerDrawn) this.#solving = undefined;
        throw error;
      },
    );
    return this.#solving;
  }

  /** All of the input, where the text is only its start. */
  async whole({ text, partOf, file, address }: State = this.state): Promise<string | Blob> {
    if (partOf === undefined) return text;
    return file ? loadLargeInput(file) : fetchShare(address ?? {});
  }

  #type(): void {
    const state = { text: this.editor.box.value, isTyped: true };
    this.#stateHistory?.record(state, !this.state.isTyped);
    this.#change(state);
    this.#timer = setTimeout(() => this.#solveAndShow(), TYPING_PAUSE_MS);
  }

  #change(state: State): void {
    clearTimeout(this.#timer);
    this.#actionNumber++;
    this.state = state;
    this.#solving = undefined;
    this.#isServerDrawn = false;
    this.dispatchEvent(new Event("edit"));
  }

  async #solve(state: State): Promise<Preview> {
    const input = await this.whole(state);
    if (state.text !== this.state.text || state.file !== this.state.file)
      throw new Error("The input changed meanwhile. Try again.");
    return this.engine.call("solve", input, this.viewParams.view);
  }

  #solveAndShow(): Promise<void> {
    const { state } = this;
    const actionNumber = this.#actionNumber;
    const show = (preview: Preview | undefined, failure?: Failure): void => {
      if (state !== this.state) return;
      if (actionNumber === this.#actionNumber) this.#setBusy(false);
      this.#show(preview, failure);
    };
    clearTimeout(this.#timer);
    this.#setBusy(true);
    this.#solving = this.#solve(state).then(show, (error: unknown) => show(undefined, asFailure(error)));
    return this.#solving;
  }

  #show(preview: Preview | undefined, failure: Failure | undefined): void {
    this.preview = preview;
    this.address = preview ? { id: this.state.address?.id, query: preview.query, flag: preview.flag } : {};
    this.editor.showError(failure);
    // The last result stays, dimmed, so that the page does not jump at every half-typed line.
    byId("outcome").inert = !preview;
    if (preview) this.#draw(preview.html);
    if (failure || this.viewParams.view !== "try") byId<HTMLDetailsElement>("editing").open = true;
    else if (byId("app").dataset.view !== "try") byId<HTMLDetailsElement>("editing").open = false;
    byId("app").dataset.view = this.viewParams.view ?? "";
    byId("warnings").textContent = preview?.warnings.join(" ") ?? "";
    byId("announcement").textContent = preview?.title ?? "";
    this.updateUrl();
    this.dispatchEvent(new Event("result"));
  }

  /** The plan's fold stays as the reader left it. */
  #draw(html: string): void {
    const planSection = (): HTMLDetailsElement | null => byId("result").querySelector("details");
    const wasOpen = planSection()?.open ?? false;
    byId("result").innerHTML = html;
    planSection()?.toggleAttribute("open", wasOpen);
  }

  #setBusy(isBusy: boolean): void {
    const progress = byId("read-progress");
    byId("outcome").ariaBusy = String(isBusy);
    progress.hidden = !isBusy;
    progress.removeAttribute("value");
  }
}

async function fetchShare({ id, flag }: Address): Promise<Blob> {
  const response = await fetch(`${BASE}/s/${id}.txt`);
  if (!response.ok) throw new Error((await response.text()).trim());
  const text = await response.text();
  return new Blob([flag === undefined ? text : text.replace("\n", ` ${flag}\n`)]);
}
