// The page's one state, and where it is kept: an entry of the history each, for Back and reload.

import type { Draft } from "../../view/page/editor.ts";
import type { Address } from "../../view/page/links.ts";
import { ignoringErrors, loadFromTab, newKey, saveInTab } from "./tab-storage.ts";

export interface State extends Draft {
  /** The key of the whole input among the kept files, where the text is only its start. */
  file?: string | undefined;
  /** The input's address, once it is stored or if the server drew it. */
  address?: Address | undefined;
  /** The example's name, if the input is one. */
  example?: string | undefined;
  /** More typing replaces a typed state in the history. Any other change adds an entry. */
  isTyped?: boolean;
}

const DRAFT_KEY = "railroad:draft";
const RETRY_MS = 1000;

export class StateHistory {
  #key = "";
  /** The browser's draft, if this page wrote it. It is dropped when the reader moves on, and Back restores it. */
  #draft: State | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    // Another tab has dropped the draft, which this tab still shows.
    addEventListener("storage", ({ key, newValue }) => key === DRAFT_KEY && newValue === null && this.#saveDraft());
  }

  /** The state that was recorded for the present entry, if any. */
  current(): State | undefined {
    const key: string | undefined = history.state?.key;
    if (!key) return undefined;
    this.#key = key;
    return loadFromTab(key);
  }

  /** The state of the entry before the present one, if this page made that step. */
  previous(): State | undefined {
    return loadFromTab(history.state?.before);
  }

  draft(): State | undefined {
    return ignoringErrors(() => JSON.parse(localStorage.getItem(DRAFT_KEY) ?? ""));
  }

  /** Puts `state` in a new entry of the history, or in the present one. */
  record(state: State, isNew: boolean): void {
    if (isNew || !history.state?.key) {
      const key = newKey();
      // If the browser refuses a new entry, the state goes into the present one: only a step of Back is lost.
      ignoringErrors(() =>
        history[isNew ? "pushState" : "replaceState"]({ key, before: isNew ? this.#key : undefined }, ""),
      );
      this.#key = history.state?.key ?? key;
    }
    // Browsers ration calls to the history, so each keystroke goes to storage under the entry's key.
    saveInTab(this.#key, state);
  }

  /** Gives the present entry its address. A state with no link of its own becomes the browser's draft. */
  updateUrl(url: string, draft: State | undefined): void {
    this.#setAddress(url);
    if (this.#draft && !draft) ignoringErrors(() => localStorage.removeItem(DRAFT_KEY));
    this.#draft = draft;
    this.#saveDraft();
  }

  /** Some browsers refuse a change of address with an error, and some silently. */
  #setAddress(url: string): void {
    clearTimeout(this.#retry);
    const key = this.#key;
    const isSet = (): boolean => location.href === new URL(url, location.href).href && history.state?.key === key;
    if (!isSet()) ignoringErrors(() => history.replaceState({ ...history.state, key }, "", url));
    if (!isSet()) this.#retry = setTimeout(() => key === this.#key && this.#setAddress(url), RETRY_MS);
  }

  #saveDraft(): void {
    if (this.#draft) ignoringErrors(() => localStorage.setItem(DRAFT_KEY, JSON.stringify(this.#draft)));
  }
}
