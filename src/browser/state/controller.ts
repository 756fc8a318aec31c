// Keeps the text box, the displayed result and the URL consistent with the current input.
// The user may change the input again while an earlier one is still being loaded or solved, and the latest change must
// win. So `load`, `#solve` and `#solveAndShow` each check after waiting that their input is still the current one. This
// also ensures that the Web Worker, which remembers the last input that it solved, holds the current input.

import { withTimeout } from "../../core/with-timeout.ts";
import type { Draft } from "../../view/page/editor.ts";
import { type Address, homeOf, urlsOf, type View, type ViewParams, withQuery } from "../../view/page/links.ts";
import { BASE, byId, IS_EMBED } from "../dom.ts";
import { Editor } from "../editor/editor.ts";
import { asFailure, EngineClient, type Failure } from "../engine/client.ts";
import type { Preview } from "../engine/engine.ts";
import type { State, StateHistory } from "./history.ts";
import { loadLargeInput, saveLargeInput } from "./large-inputs.ts";

const TYPING_PAUSE_MS = 150;
const BACK_TIMEOUT_MS = 1000;

/**
 * A new input for the page. `draft` is the text for the text box. If the input is too large for the box, `draft` has
 * only its first lines and `whole` has all of it.
 */
export interface Loaded {
  draft: Draft;
  whole?: Blob | undefined;
  example?: string | undefined;
}

/**
 * Holds the page's current input, has it solved, and displays the result. Other features listen for its events: "edit"
 * fires when the input changes, "result" when its result or error has been displayed, and "step" when the user moves
 * through the step-by-step explanation of the algorithm.
 */
export class PageController extends EventTarget {
  readonly editor = new Editor();
  readonly engine = new EngineClient();
  /** The URL parameters that control how the page is displayed. They stay the same when the input changes. */
  readonly viewParams: Pick<ViewParams, "theme" | "step"> & { view: View | undefined };
  state: State;
  /**
   * What identifies the current input in a link: its id if it is stored on the server, or a query string that lists its
   * speeds. It is empty if the input is invalid.
   */
  address: Address;
  /**
   * The result that the browser computed for the current input. It is undefined if the input is invalid, and while the
   * page still shows the result that the server rendered.
   */
  preview: Preview | undefined;
  /**
   * Saves inputs in the browser's history. It is undefined in an embedded iframe, which must not add entries to the
   * history of the site around it.
   */
  readonly #stateHistory: StateHistory | undefined;
  /**
   * Increases each time the user changes the input. An asynchronous task compares it before and after waiting, and
   * discards its result if the user has made a newer change.
   */
  #actionNumber = 0;
  /** A promise that settles when the Web Worker has finished solving the current input. */
  #solving: Promise<void> | undefined;
  /** True until the input first changes, while the page still shows the result that the server rendered. */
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

  /**
   * Replaces the page's input with the one that `action` produces, by default in a new browser history entry. Returns
   * false if `action` failed, or if the user changed the input again before it finished.
   */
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

  /**
   * Loads a file as the page's input. If the file cannot be read as text, shows an error and keeps the current input.
   */
  open(file: Blob, name: string): Promise<boolean> {
    return this.load(async () => ({ draft: await this.engine.call("open", file, name), whole: file }), {
      onFailure: ({ message }) => this.editor.showError({ message: `${name}: ${message}` }),
    });
  }

  /**
   * Displays and solves the input `state`, and saves it in a new browser history entry if `isNew` is true, or otherwise
   * in the current entry.
   */
  enter(state: State, isNew: boolean): Promise<void> {
    this.#stateHistory?.record(state, isNew);
    return this.restore(state);
  }

  /**
   * Brings back an earlier input, `state`, for an undo or redo. If the previous browser history entry has the same
   * text, this acts like the Back button, so that undoing does not fill the history with duplicates.
   */
  async returnTo(state: State): Promise<void> {
    if (this.#stateHistory?.previous()?.text !== state.text) {
      this.enter(state, !(state.isTyped && this.state.isTyped));
      return;
    }
    const arrived = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
    history.back();
    await withTimeout(BACK_TIMEOUT_MS, () => arrived).catch(() => this.enter(state, false));
  }

  /** Displays and solves the input `state`, without changing the browser's history. */
  restore(state: State): Promise<void> {
    this.editor.show(state);
    this.#change(state);
    return this.#solveAndShow();
  }

  /** Records that the server has stored the current input under `id`, and puts its short link in the address bar. */
  stored(id: string): void {
    this.address = { id, flag: this.address.flag };
    this.state = { ...this.state, address: this.address, isTyped: false };
    this.#stateHistory?.record(this.state, false);
    this.updateUrl();
  }

  /**
   * Updates the address bar to match the current input. An input that is invalid or too long for a URL is saved in
   * localStorage instead, for the user's next visit.
   */
  updateUrl(): void {
    const url = urlsOf(BASE, this.address, this.viewParams)?.page;
    const isWorthKeeping = !url && !this.state.example && this.state.text.trim() !== "";
    this.#stateHistory?.updateUrl(
      url ?? withQuery(homeOf(BASE), undefined, this.viewParams),
      isWorthKeeping ? this.state : undefined,
    );
  }

  /**
   * Resolves when the Web Worker has solved the current input, which it must do before it can check an answer or make a
   * download. The input that the page loaded with was solved by the server, so this call starts solving it here.
   */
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

  /**
   * Returns the complete input. That is the text in the text box, unless the box shows only the start of a large input,
   * which is then loaded from the browser's storage or from the server.
   */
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
    return this.engine.call("solve", input, { view: this.viewParams.view, isEmbed: IS_EMBED });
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
    // While the input is invalid, the previous result stays on the page, dimmed and disabled. Removing it would make
    // the layout jump at every half-typed line.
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

  /** Shows a new result's HTML. If the user had expanded the table that lists the best order, it stays expanded. */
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
