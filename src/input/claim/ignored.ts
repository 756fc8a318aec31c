import { counted } from "../../core/wording.ts";

/**
 * At most this many unknown JSON keys or form fields in a request get a warning of their own. The rest are only
 * counted, because the warnings are sent in an HTTP header, which must stay short.
 */
const MOST_NAMED = 10;
const LONGEST_NAME = 40;

/**
 * Collects a warning for each unknown JSON key or form field in a request to check a solution. Without it, a user who
 * misspelled `tracks` as `track` would not learn that their track lengths were never checked.
 */
export class IgnoredParts {
  readonly #kind: "member" | "field";
  readonly #named: string[] = [];
  #unnamed = 0;

  constructor(kind: "member" | "field") {
    this.#kind = kind;
  }

  add(name: string, advice: string): void {
    if (this.#named.length === MOST_NAMED) this.#unnamed++;
    else this.#named.push(`The ${this.#kind} ${forHeader(name)} was ignored. ${advice}`);
  }

  get warnings(): string[] {
    const rest = `Also ignored: ${counted(this.#unnamed, `more ${this.#kind}`)}.`;
    return this.#unnamed > 0 ? [...this.#named, rest] : this.#named;
  }
}

/**
 * Makes the name of a JSON key or form field safe to quote in a warning that is sent in an HTTP header. A long or
 * unusual name is escaped to ASCII, shortened and put in quotes.
 */
function forHeader(name: string): string {
  if (name.length <= LONGEST_NAME && /^[\w.[\]]+$/.test(name)) return name;
  const escaped = name
    .slice(0, LONGEST_NAME + 1)
    .replace(/[^ -~]|["\\]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${escaped.slice(0, LONGEST_NAME)}${escaped.length > LONGEST_NAME ? "..." : ""}"`;
}
