import { extname } from "node:path";
import type { LanguageName } from "../../core/languages.ts";
import { JAVA } from "./java.ts";
import { JAVASCRIPT } from "./javascript.ts";
import type { Language } from "./language.ts";
import { C, CPP } from "./native.ts";
import { PYTHON } from "./python.ts";

/**
 * The languages that the judge can build. The keys are the language names that the web page lists, so the type checker
 * reports a language that is missing from either place.
 */
const BY_NAME: Record<LanguageName, Language> = {
  "C++": CPP,
  C,
  Java: JAVA,
  JavaScript: JAVASCRIPT,
  Python: PYTHON,
};

export const LANGUAGES: Language[] = Object.values(BY_NAME);

export function languageOf(path: string): Language | undefined {
  const withEnding = (ending: string): Language | undefined =>
    LANGUAGES.find(({ endings }) => endings.includes(ending));
  return withEnding(extname(path)) ?? withEnding(extname(path).toLowerCase());
}
