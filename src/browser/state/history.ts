// Saves the page's input with each entry of the browser's history, so that Back, Forward and reload restore it.

import type { Draft } from "../../view/page/editor.ts";
import type { Address } from "../../view/page/links.ts";
import { ignoringErrors, loadFromTab, newKey, saveInTab } from "./tab-storage.ts";

/** The input that the page is showing, and where that input came from. */
export interface State extends Draft {
  /** For an input that is too large for the text box, the key under which the browser stores its full contents. */
  file?: string | undefined;
  /**
   * What identifies the input in a link: the id under which the server stores it, or a query string that lists its
   * speeds. It is set if the input came from the page's URL, or if the user has uploaded it.
   */
  address?: Address | undefined;
  /** If the input was chosen from the Examples menu, the name of that example. */
  example?: string | undefined;
  /**
   * Whether the user typed this input, as opposed to loading it. Further typing then updates the same browser history
   * entry, so that the Back button does not step through every keystroke.
   */
  isTyped?: boolean;
}

const DRAFT_KEY = "railroad:draft";
const RETRY_MS = 1000;

/**
 * Lets Back, Forward and reload restore the page's input. Each history entry holds a key, under which the input is
 * saved in sessionStorage. An input that cannot be put in a URL is also saved in localStorage for the next visit.
 */
export class StateHistory {
  #key = "";
  /**
   * The input that this tab has saved in localStorage for the user's next visit, because it is invalid or too long to
   * be kept in the URL. It is removed when the user switches to an input that a URL can hold.
   */
  #draft: State | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    // An input that cannot be put in a URL is kept in localStorage as a draft, under one key that all tabs share. If
    // another tab removes the draft while this tab still has one, save this tab's draft again.
    addEventListener("storage", ({ key, newValue }) => key === DRAFT_KEY && newValue === null && this.#saveDraft());
  }

  /** Returns the input state that was saved for the current browser history entry, if any. */
  current(): State | undefined {
    const key: string | undefined = history.state?.key;
    if (!key) return undefined;
    this.#key = key;
    return loadFromTab(key);
  }

  /** Returns the input that the browser's Back button would restore, or undefined if that is not known. */
  previous(): State | undefined {
    return loadFromTab(history.state?.before);
  }

  draft(): State | undefined {
    return ignoringErrors(() => JSON.parse(localStorage.getItem(DRAFT_KEY) ?? ""));
  }

  /** Saves `state` in a new browser history entry if `isNew` is true, and otherwise in the current entry. */
  record(state: State, isNew: boolean): void {
    if (isNew || !history.state?.key) {
      const key = newKey();
      // A browser may refuse to add a history entry. The state is then saved under the current entry's key, so the user
      // loses one step of the Back button but not the input.
      ignoringErrors(() =>
        history[isNew ? "pushState" : "replaceState"]({ key, before: isNew ? this.#key : undefined }, ""),
      );
      this.#key = history.state?.key ?? key;
    }
    // Save the input in sessionStorage and not in `history.state`, because it changes at every keystroke and browsers
    // limit how often a page may call the History API.
    saveInTab(this.#key, state);
  }

  /**
   * Sets the URL in the address bar. If the URL cannot hold the page's input, pass the input as `draft`, and it is
   * saved in localStorage for the next visit. Without `draft`, any input that this tab saved there is removed.
   */
  updateUrl(url: string, draft: State | undefined): void {
    this.#setAddress(url);
    if (this.#draft && !draft) ignoringErrors(() => localStorage.removeItem(DRAFT_KEY));
    this.#draft = draft;
    this.#saveDraft();
  }

  /**
   * Sets the URL in the address bar, and retries later if that fails. Browsers limit how often the URL may change: some
   * throw an error at the limit, and others silently ignore the call.
   */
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
